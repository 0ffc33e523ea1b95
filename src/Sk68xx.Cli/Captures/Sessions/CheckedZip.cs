using System.IO.Compression;
using System.IO.Hashing;

namespace Sk68xx.Cli;

/// <summary>Reads a zip file and checks it, which <see cref="ZipArchive"/> does not: damage would pass for a faulty signal.</summary>
internal static class CheckedZip
{
    public static InvalidDataException Damaged(string how) => new($"is damaged: {how}. Copy or save the capture again.");

    public static ZipArchive Open(Stream file)
    {
        return Attempt("it is not a whole zip archive", () =>
        {
            var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);

            // The directory is read on first use.
            _ = archive.Entries;
            return archive;
        });
    }

    /// <summary>Fills the buffer again and again, giving the count of bytes each time.</summary>
    public static IEnumerable<int> ReadBlocks(ZipArchiveEntry entry, Memory<byte> buffer)
    {
        string unreadable = $"'{entry.FullName}' cannot be unpacked";
        using Stream content = Attempt(unreadable, entry.Open);
        var checksum = new Crc32();
        long length = 0;
        while (length <= entry.Length && Attempt(unreadable, () => content.Read(buffer.Span)) is var count and > 0)
        {
            checksum.Append(buffer.Span[..count]);
            length += count;
            yield return count;
        }

        if (length != entry.Length || checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw Damaged($"'{entry.FullName}' fails its checksum");
        }
    }

    private static T Attempt<T>(string how, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is InvalidDataException or NotSupportedException)
        {
            throw Damaged(how);
        }
    }
}
