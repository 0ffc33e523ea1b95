using System.Globalization;
using System.Text.RegularExpressions;

namespace Sk68xx.Cli;

/// <summary>Reads the cells of an analyser's export, as the analyser wrote them or as a spreadsheet saved them again.</summary>
internal static partial class CsvCells
{
    private const string Padding = " \t\u00A0\"'";

    /// <summary>Whether a line is a comment, or holds nothing but delimiters.</summary>
    public static bool IsAside(ReadOnlySpan<char> line)
    {
        return line is not [>= '0' and <= '9', ..] && Aside().IsMatch(line);
    }

    /// <summary>Fills a list with where each cell stands in the line. Empty cells at its end are left out.</summary>
    public static void Split(ReadOnlySpan<char> line, char delimiter, List<Range> cells)
    {
        cells.Clear();
        bool quoted = false;
        int start = 0;
        for (int i = 0; i < line.Length; i++)
        {
            quoted ^= line[i] == '"';
            if (line[i] == delimiter && !quoted)
            {
                cells.Add(start..i);
                start = i + 1;
            }
        }

        cells.Add(start..line.Length);
        while (cells.Count > 0 && Unwrap(line[cells[^1]]).IsEmpty)
        {
            cells.RemoveAt(cells.Count - 1);
        }
    }

    public static string[] Split(string line, char delimiter)
    {
        List<Range> cells = [];
        Split(line, delimiter, cells);
        return [.. cells.Select(cell => Unwrap(line.AsSpan(cell)).ToString())];
    }

    /// <summary>High, low, or null for anything else. Saleae writes X where it has no data, which counts as low.</summary>
    public static bool? Level(ReadOnlySpan<char> cell)
    {
        return (cell.Length == 1 ? cell : Unwrap(cell)) switch
        {
            "0" or "X" or "0.0" or "0,0" => false,
            "1" or "1.0" or "1,0" => true,
            _ => null,
        };
    }

    /// <summary>A number with a decimal point or comma, or an ISO 8601 timestamp as seconds. Null for anything else.</summary>
    public static decimal? Time(ReadOnlySpan<char> cell)
    {
        cell = Unwrap(cell);
        if (cell.Length > 64)
        {
            return null;
        }

        Span<char> text = stackalloc char[cell.Length];
        cell.Replace(text, ',', '.');
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : Timestamp(text);
    }

    // A spreadsheet's #N/A or #VALUE! is a spoilt value, and so is a missing one before a semicolon.
    [GeneratedRegex(@"^[\s""]*(#(?!N/A|[A-Z/0]+[!?])|//|;(?!\s*[01X]\s*(;|$)))|^[\s"",;\x1A]*$")]
    private static partial Regex Aside();

    private static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> cell) => cell.Trim(Padding);

    // DateTime keeps only 100 ns, so the fraction of the second is read apart.
    private static decimal? Timestamp(ReadOnlySpan<char> text)
    {
        const int WholeLength = 19;
        if (text.Length < WholeLength || !DateTime.TryParseExact(text[..WholeLength], "s", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime whole))
        {
            return null;
        }

        ReadOnlySpan<char> rest = text[WholeLength..];
        ReadOnlySpan<char> fraction = rest.IndexOfAny("Z+-") is var zone and >= 0 ? rest[..zone] : rest;
        decimal seconds = whole.Ticks / TimeSpan.TicksPerSecond;
        return fraction.IsEmpty ? seconds : seconds + Time(fraction);
    }
}
