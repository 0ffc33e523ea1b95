using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Sk68xx.Lighting;

/// <summary>
/// A document that survives a power cut at any byte. Each save is a new file with the next number (state-7.json), so
/// nothing is ever overwritten or renamed. Only files that were read or written whole are ever deleted.
/// </summary>
/// <param name="directory">Null keeps nothing, for a run that must leave no trace.</param>
/// <param name="name">What the files' names start with.</param>
/// <param name="log">Hears of each file that cannot be read.</param>
internal sealed class SavedDocument(string? directory, string name, ILog log)
{
    // The newest, and one more in case that is damaged later.
    private const int CopiesKept = 2;
    private const int MaxFileBytes = 4 << 20;

    // Oldest first.
    private readonly List<string> _wholeFiles = [];

    /// <summary>The highest number in use. It grows with each save.</summary>
    public long Generation { get; private set; }

    /// <summary>Gives the newest content that <paramref name="read"/> accepts, or null. Call it once, before any save.</summary>
    public T? Load<T>(Func<JToken, T> read)
        where T : class
    {
        T? newest = null;
        foreach ((long generation, string path) in Files())
        {
            Generation = generation;
            try
            {
                newest = new FileInfo(path).Length <= MaxFileBytes
                    ? read(Envelope.Open(File.ReadAllText(path)))
                    : throw new InvalidDataException("it is damaged (too large)");
                _wholeFiles.Add(path);
            }
            catch (Exception failure) when (failure is JsonException or InvalidDataException || IsDiskFailure(failure))
            {
                string cause = failure is JsonException ? "it is damaged or was cut short" : failure.Reason();
                log.Warn($"{path} is kept but not used: {cause}. Delete it to end this message.");
            }
        }

        return newest;
    }

    /// <summary>Returns once the content is on the disk.</summary>
    /// <exception cref="StorageException">The disk is full or read-only.</exception>
    public void Save(JToken content)
    {
        Generation++;
        if (directory is null)
        {
            return;
        }

        string path = Path.Combine(directory, FormattableString.Invariant($"{name}-{Generation}.json"));
        try
        {
            Directory.CreateDirectory(directory);
            WriteNew(path, Envelope.Seal(content));
        }
        catch (Exception failure) when (IsDiskFailure(failure))
        {
            throw new StorageException($"Could not save the {name} in {directory}: {failure.Reason()}", failure);
        }

        _wholeFiles.Add(path);
        while (_wholeFiles.Count > CopiesKept)
        {
            TryDelete(_wholeFiles[0]);
            _wholeFiles.RemoveAt(0);
        }
    }

    // The runtime blames the arguments for an impossible path, and for a limit on file size.
    private static bool IsDiskFailure(Exception failure) => failure is IOException or UnauthorizedAccessException or ArgumentException;

    private static void WriteNew(string path, byte[] bytes)
    {
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (file)
            {
                file.Write(bytes, 0, bytes.Length);
                file.Flush(flushToDisk: true);
            }
        }
        catch (Exception failure) when (IsDiskFailure(failure))
        {
            TryDelete(path);
            throw;
        }
    }

    private static void TryDelete(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception failure) when (IsDiskFailure(failure))
        {
            // A file too many does no harm, and the next start will see it.
        }
    }

    private (long Generation, string Path)[] Files()
    {
        try
        {
            return Directory.Exists(directory)
                ? [.. Directory.GetFiles(directory, $"{name}-*.json").Select(path => (GenerationOf(path), path)).Where(file => file.Item1 > 0).OrderBy(file => file.Item1)]
                : [];
        }
        catch (Exception failure) when (IsDiskFailure(failure))
        {
            log.Warn($"Could not read the {name} in {directory}: {failure.Reason()}");
            return [];
        }
    }

    private int GenerationOf(string path)
    {
        string digits = Path.GetFileNameWithoutExtension(path)[(name.Length + 1)..];
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int generation) ? generation : 0;
    }
}
