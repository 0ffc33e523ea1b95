using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Sk68xx.Cli;

/// <summary>The table in a placement file: its title block, its headings, and its rows, parted by a delimiter or lined up with spaces.</summary>
internal sealed partial class PlacementTable
{
    private const int MostTitleLines = 200;
    private const int LongestLine = 4096;
    private const char Spaces = ' ';

    private static readonly string[] Delimiters = [",", ";", "\t", "|", $"{Spaces}"];

    private readonly string[] _lines;
    private readonly int _headingsLine;
    private readonly string _delimiter;

    private PlacementTable(string[] lines, int headingsLine, string delimiter, PlacementColumns columns)
    {
        (_lines, _headingsLine, _delimiter, Columns) = (lines, headingsLine, delimiter, columns);
    }

    public PlacementColumns Columns { get; }

    public string Title => string.Join('\n', _lines.Take(_headingsLine));

    public static PlacementTable Find(string text)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        if (Array.FindIndex(lines, line => line.Length > LongestLine) is >= 0 and int overlong)
        {
            throw Fault(overlong + 1, $"it has over {LongestLine} characters, so this is no placement file. Export one as CSV.");
        }

        for (int line = 0; line < Math.Min(lines.Length, MostTitleLines); line++)
        {
            foreach (string delimiter in Delimiters)
            {
                // KiCad starts its headings with a "#", and old Altium has "Mid X" among headings parted by spaces.
                string headings = HashMark().Replace(delimiter[0] == Spaces ? TwoWordHeading().Replace(lines[line], "$1$2") : lines[line], "");
                if (PlacementColumns.Find(Cells(headings, line + 1, delimiter).First().Cells) is { } columns)
                {
                    return new PlacementTable(lines, line, delimiter, columns);
                }
            }
        }

        throw new InvalidDataException("has no headings for a designator, an X and a Y, such as 'Designator,Mid X,Mid Y'. Export the board's placement (position, or pick and place) file as CSV.");
    }

    public static InvalidDataException Fault(int line, string what) => new($"cannot be read at line {line}: {what}");

    /// <summary>The rows below the headings, with their lines counted from 1.</summary>
    public IEnumerable<(int Line, string[] Cells)> Rows() => Cells(string.Join('\n', _lines.Skip(_headingsLine + 1)), _headingsLine + 2, _delimiter);

    private static IEnumerable<(int Line, string[] Cells)> Cells(string text, int firstLine, string delimiter)
    {
        return delimiter[0] == Spaces
            ? text.Split('\n').Select((line, index) => (firstLine + index, Word().Matches(line.TrimEnd(',', ';')).Select(word => word.Value.Trim('"')).ToArray()))
            : Delimited(text, firstLine, delimiter).DefaultIfEmpty((firstLine, []));
    }

    private static IEnumerable<(int Line, string[] Cells)> Delimited(string text, int firstLine, string delimiter)
    {
        var form = new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = delimiter, TrimOptions = TrimOptions.Trim, IgnoreBlankLines = false, BadDataFound = null };
        using var parser = new CsvParser(new StringReader(text), form);
        for (int line = firstLine; parser.Read(); line = firstLine + parser.RawRow)
        {
            string[] cells = [.. parser.Record!.Select(cell => cell.Trim().TrimStart('\''))];

            // A quote that is never closed would swallow the parts below it.
            yield return parser.RawRecord.TrimEnd().Contains('\n') && parser.RawRecord.Count('"') % 2 == 1
                ? throw Fault(line, "a quote is not closed. Close it, or export the file again.")
                : (line, cells[..(Array.FindLastIndex(cells, cell => cell != "") + 1)]);
        }
    }

    [GeneratedRegex(@"""[^""]*""(?=\s|$)|\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(""#""|#)[\s,;](?=""?Ref\b)")]
    private static partial Regex HashMark();

    [GeneratedRegex(@"\b(Mid|Ref|Pad) ([XY])\b")]
    private static partial Regex TwoWordHeading();
}
