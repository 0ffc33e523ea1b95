namespace Sk68xx.Lighting;

/// <summary>Matches what someone wrote with the names that exist.</summary>
internal static class Spelling
{
    private const int MostToList = 16;
    private const int MostToCompare = 40;

    /// <summary>The name that was meant, whatever the letter case, spaces, hyphens or underscores.</summary>
    public static string? Find(string written, IEnumerable<string> names) => names.FirstOrDefault(name => Plain(name) == Plain(written));

    /// <summary>Asks whether the nearest name was meant, and lists the others if they are few.</summary>
    public static string Suggest(string written, IEnumerable<string> names)
    {
        string[] all = [.. names];
        string plain = Plain(written[..Math.Min(written.Length, MostToCompare)]);
        string question = $"Did you mean {all.OrderBy(name => Distance(plain, Plain(name))).First()}?";
        return all.Length is > 1 and <= MostToList ? $"{question} The choices are {string.Join(", ", all)}." : question;
    }

    private static string Plain(string name) => string.Concat(name.Where(c => c is not (' ' or '-' or '_'))).ToUpperInvariant();

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour.</summary>
    private static int Distance(string from, string to)
    {
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                int replacing = swapped ? edits[i - 2, j - 2] + 1 : edits[i - 1, j - 1] + 1;
                int addingOrDropping = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                edits[i, j] = from[i - 1] == to[j - 1] ? edits[i - 1, j - 1] : Math.Min(replacing, addingOrDropping);
            }
        }

        return edits[from.Length, to.Length];
    }
}
