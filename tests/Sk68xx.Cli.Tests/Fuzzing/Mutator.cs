using System.Text;

namespace Sk68xx.Cli.Tests;

/// <summary>Spoils files, the same way on every run: cuts, stray bytes, repeated stretches, and words that readers stumble on.</summary>
internal sealed class Mutator(int seed)
{
    private static readonly string[] Words =
    [
        "0", "1", "-1", "00", "1e28", "1e-28", "1e308", "-1e308", "79228162514264337593543950335", "9223372036854775807", "-9223372036854775808", "2147483647", "NaN", "٣",
        ".", ",", ";", "\t", " ", "\n", "\r", "\"", "#", "\0", "X", "s", " ms", "V", "mil", "[", "]", "{", "}", "null", "$end", "$upscope", "$scope module m $end", "Sequence", "Record Length,1,,",
    ];

    private readonly Random _random = new(seed);

    public byte[] Spoil(byte[] original)
    {
        List<byte> bytes = [.. original];
        for (int edits = _random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            // A reader decides most at the start of a file.
            int at = _random.Next(_random.Next(2) == 0 ? Math.Min(bytes.Count, 200) : bytes.Count);
            int length = Math.Min(_random.Next(1, 40), bytes.Count - at);
            switch (_random.Next(10))
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(at, [.. Enumerable.Repeat(bytes.GetRange(at, length), _random.Next(1, 100)).SelectMany(stretch => stretch)]);
                    break;
                case 3 or 4:
                    bytes[at] = (byte)_random.Next(256);
                    break;
                default:
                    ReplaceNumber(bytes, at);
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>Spoils one entry of a zip file, behind a checksum that holds, or else the archive itself.</summary>
    public byte[] Spoil((string Name, byte[] Content)[] entries)
    {
        int chosen = _random.Next(entries.Length + 1);
        byte[] archive = Wave.Zip([.. entries.Select((entry, place) => place == chosen ? (entry.Name, Spoil(entry.Content)) : entry)]);
        return chosen == entries.Length ? Spoil(archive) : archive;
    }

    private void ReplaceNumber(List<byte> bytes, int at)
    {
        while (at < bytes.Count && "0123456789.-".Contains((char)bytes[at]))
        {
            bytes.RemoveAt(at);
        }

        bytes.InsertRange(at, Encoding.UTF8.GetBytes(Words[_random.Next(Words.Length)]));
    }
}
