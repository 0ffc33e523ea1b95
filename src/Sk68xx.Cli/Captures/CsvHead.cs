using System.Text.RegularExpressions;

namespace Sk68xx.Cli;

/// <summary>What the start of a CSV file tells: its delimiter, the names of its columns, and sigrok's comments.</summary>
internal sealed partial class CsvHead
{
    private const int MostLinesBeforeData = 1000;
    private const int RowsSampled = 100;

    private readonly string[] _commentedNames = [];

    public CsvHead(LineReader lines)
    {
        while (Rows.Count < RowsSampled && (Rows.Count > 0 || lines.Number < MostLinesBeforeData) && lines.TryRead(out ReadOnlySpan<char> span))
        {
            string line = span.ToString();
            if (RateComment().Match(line) is { Success: true } rate)
            {
                SampleRateHz ??= Hertz.Parse(rate.Groups["rate"].Value);
            }
            else if (ChannelsComment().Match(line) is { Success: true } channels)
            {
                _commentedNames = channels.Groups["names"].Value.Split([',', ';', '\t', '"'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            }
            else if (!CsvCells.IsAside(line))
            {
                Add(line, lines.Number);
            }
        }

        if (Rows is [])
        {
            throw new InvalidDataException("has no rows of times or levels. Export the digital channels as CSV, with a column for each.");
        }
    }

    public char Delimiter { get; private set; }

    public long FirstRowLine { get; private set; }

    /// <summary>The first rows of data.</summary>
    public List<string[]> Rows { get; } = [];

    /// <summary>Empty if the file has none.</summary>
    public string[] Headings { get; private set; } = [];

    public int[] TimeColumns => [.. Enumerable.Range(0, Headings.Length).Where(column => TimeHeading().IsMatch(Headings[column]))];

    public int ColumnCount => Headings is [] ? Rows[0].Length : Headings.Length;

    public double? SampleRateHz { get; }

    /// <summary>By default sigrok heads every channel "logic", and names them in a comment.</summary>
    public string NameOf(int column)
    {
        if (Headings is not [] && !IsUnnamed(Headings[column]))
        {
            return Headings[column];
        }

        int channel = Headings is [] ? column - (ColumnCount - _commentedNames.Length) : Headings.Take(column).Count(IsUnnamed);
        return _commentedNames.ElementAtOrDefault(channel) ?? $"Column {column + 1}";

        static bool IsUnnamed(string heading) => heading.ToUpperInvariant() is "LOGIC" or "";
    }

    /// <summary>By the majority, so that one bad value is reported with its line and does not hide the column.</summary>
    public bool HoldsLevels(int column) => 2 * Rows.Count(row => column < row.Length && CsvCells.Level(row[column]) is not null) > Rows.Count;

    [GeneratedRegex(@"^(time(stamp)?(\b|_)|samples?(\b|_)|(milli|micro|nano|pico)?seconds$)", RegexOptions.IgnoreCase)]
    private static partial Regex TimeHeading();

    [GeneratedRegex(@"^\W*(META )?sample ?rate\W+(?<rate>[0-9]+([.,][0-9]+)?\s*([kMG](Hz|Sa?/s))?)", RegexOptions.IgnoreCase)]
    private static partial Regex RateComment();

    [GeneratedRegex(@"^\W+Channels \([0-9]+/[0-9]+\):(?<names>.*)")]
    private static partial Regex ChannelsComment();

    private void Add(string line, long number)
    {
        if (Rows is [])
        {
            // A comma comes last, since beside another delimiter it is a decimal comma.
            Delimiter = "\t;|".FirstOrDefault(line.Trim().Contains, ',');
            FirstRowLine = number;
        }

        string[] cells = CsvCells.Split(line, Delimiter);
        if (Rows.Count > 0 || StartsData(cells))
        {
            Rows.Add(cells);
        }
        else
        {
            Headings = cells;
        }
    }

    private bool StartsData(string[] cells)
    {
        // Some analysers' channels are named by numbers.
        if (cells.Any(TimeHeading().IsMatch) || (Headings is [] && cells.SequenceEqual(_commentedNames)))
        {
            return false;
        }

        // Whatever follows the headings is data, so that a spoilt first row is reported and not taken for them.
        bool followsHeadings = TimeColumns.Length > 0 && cells.Length == Headings.Length;
        return followsHeadings || (cells is [var first, ..] && (CsvCells.Time(first) is not null || CsvCells.Level(first) is not null));
    }
}
