using System.Text;

namespace Sk68xx.Network.Tests;

/// <summary>Spoilt copies of a good input, the same on every run.</summary>
internal static class DamagedText
{
    public static IEnumerable<byte[]> Truncations(string text)
    {
        byte[] whole = Encoding.UTF8.GetBytes(text);
        return Enumerable.Range(0, whole.Length).Select(length => whole[..length]);
    }

    /// <summary>Each has up to three stretches replaced by a byte of any value, or by one of <paramref name="words"/>.</summary>
    public static IEnumerable<byte[]> Mutations(string text, int count, params string[] words)
    {
        var random = new Random(6812);
        for (int i = 0; i < count; i++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count - 3);
                bytes.RemoveRange(at, random.Next(4));
                bytes.InsertRange(at, random.Next(3) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(words[random.Next(words.Length)]));
            }

            yield return [.. bytes];
        }
    }
}
