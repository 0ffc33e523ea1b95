using System.Globalization;
using System.IO.Compression;
using System.Numerics;
using System.Text;

namespace Sk68xx.Cli;

/// <summary>A sigrok or PulseView session (.sr): an INI file named "metadata", and samples of a bit for each channel.</summary>
internal sealed class SigrokCapture : Capture
{
    private const int LongestMetadata = 1 << 16;
    private const int WidestSample = 64;

    // Three minutes at 24 MHz. An idle line deflates a thousandfold, so a small file can claim far more.
    private const long MostSampleBytes = 4L << 30;

    private readonly Stream _file;
    private readonly string _samplesName;
    private readonly int _sampleBytes;
    private readonly int[] _channelOfBit;

    public SigrokCapture(Stream file, double? sampleRateHz)
    {
        _file = file;
        ILookup<string, string> metadata = ReadMetadata(file);
        _samplesName = Value("capturefile") ?? throw new InvalidDataException("has no logic channels. Capture the data line on a digital input.");
        _sampleBytes = int.TryParse(Value("unitsize"), out int size) && size is >= 1 and <= WidestSample
            ? size
            : throw CheckedZip.Damaged($"its unitsize is '{Value("unitsize")}', not 1 to {WidestSample}");
        TickNs = 1e9 / (sampleRateHz ?? Hertz.Parse(Value("samplerate") ?? "") ?? throw new InvalidDataException("gives no usable sample rate. Add it, such as --sample-rate 24MHz."));

        int[] namedBits = [.. Enumerable.Range(0, _sampleBytes * 8).Where(bit => Name(bit) is not null)];
        Channels = [.. namedBits.Select(bit => Name(bit)!)];
        _channelOfBit = [.. Enumerable.Range(0, _sampleBytes * 8).Select(bit => Array.IndexOf(namedBits, bit))];

        string? Value(string key) => metadata[key].FirstOrDefault();

        string? Name(int bit) => Value($"probe{bit + 1}");
    }

    public override IReadOnlyList<string> Channels { get; }

    public override double TickNs { get; }

    public override double? SampleNs => TickNs;

    public override long Read(LevelHandler onLevel)
    {
        using ZipArchive archive = CheckedZip.Open(_file);

        // Each block is read in behind the last sample of the one before.
        byte[] buffer = new byte[_sampleBytes + (1 << 16)];
        long offset = 0;
        foreach (int count in Chunks(archive).SelectMany(chunk => CheckedZip.ReadBlocks(chunk, buffer.AsMemory(_sampleBytes))))
        {
            FindEdges(buffer.AsSpan(0, count), buffer.AsSpan(_sampleBytes, count), offset, onLevel);
            buffer.AsSpan(count, _sampleBytes).CopyTo(buffer);
            offset += count;
        }

        return offset / _sampleBytes;
    }

    private static ILookup<string, string> ReadMetadata(Stream file)
    {
        using ZipArchive archive = CheckedZip.Open(file);
        ZipArchiveEntry entry = archive.GetEntry("metadata")
            ?? throw new InvalidDataException("is a zip file with no 'metadata', so not a sigrok session. Save it from PulseView as .sr, or export CSV or VCD.");
        if (entry.Length > LongestMetadata)
        {
            throw new InvalidDataException($"is too large: its metadata has {entry.Length} bytes, and at most {LongestMetadata} are read. Save the capture again.");
        }

        byte[] buffer = new byte[LongestMetadata];
        byte[] text = [.. CheckedZip.ReadBlocks(entry, buffer).SelectMany(buffer.Take)];
        return Encoding.UTF8.GetString(text)
            .Split('\n')
            .Select(line => line.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(pair => pair.Length == 2)
            .ToLookup(pair => pair[0], pair => pair[1]);
    }

    /// <summary>Old sessions keep their samples in one entry, and newer ones in entries numbered from 1.</summary>
    private ZipArchiveEntry[] Chunks(ZipArchive archive)
    {
        string prefix = _samplesName + "-";
        int count = Math.Max(1, archive.Entries.Count(entry => entry.FullName.StartsWith(prefix, StringComparison.Ordinal)));
        ZipArchiveEntry[] chunks = archive.GetEntry(_samplesName) is { } only
            ? [only]
            : [.. Enumerable.Range(1, count).Select(Numbered)];

        double bytes = chunks.Sum(chunk => (double)chunk.Length);
        return bytes <= MostSampleBytes
            ? chunks
            : throw new InvalidDataException($"is too large: it unpacks to {bytes / (1 << 30):0.#} GiB of samples, and at most {MostSampleBytes >> 30} GiB are read. Capture a few seconds.");

        ZipArchiveEntry Numbered(int number)
        {
            string name = prefix + number.ToString(CultureInfo.InvariantCulture);
            return archive.GetEntry(name) ?? throw CheckedZip.Damaged($"the samples in '{name}' are missing");
        }
    }

    // Comparing the samples with themselves, one sample earlier, skips a steady line at the speed of memory.
    private void FindEdges(ReadOnlySpan<byte> before, ReadOnlySpan<byte> now, long offset, LevelHandler onLevel)
    {
        for (int i = now.CommonPrefixLength(before); i < now.Length; i += 1 + now[(i + 1)..].CommonPrefixLength(before[(i + 1)..]))
        {
            (long sample, long byteInSample) = Math.DivRem(offset + i, _sampleBytes);
            for (int changed = now[i] ^ before[i]; changed != 0; changed &= changed - 1)
            {
                int bit = BitOperations.TrailingZeroCount(changed);
                if (_channelOfBit[(byteInSample * 8) + bit] is var channel and >= 0)
                {
                    onLevel(channel, sample, (now[i] & (1 << bit)) != 0);
                }
            }
        }
    }
}
