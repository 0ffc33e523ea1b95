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
        string? heading = null;
        while (Rows.Count < RowsSampled && (Rows.Count > 0 || lines.Number < MostLinesBeforeData) && lines.TryRead(out ReadOnlySpan<char> span))
        {
            string line = span.ToString();
            if (RateComment().Match(line) is { Success: true } rate)
            {
                SampleRateHz ??= Hertz.Parse(rate.Groups["rate"].Value);
            }
            else if (ChannelsComment().Match(line) is { Success: true } channels)
            {
                _commentedNames = channels.Groups["names"].Value.Split([',', ';', '\t'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            }
            else if (!CsvCells.IsAside(line) && !TryAddRow(line, lines.Number))
            {
                heading = line;
            }
        }

        if (Rows is [])
        {
            throw new InvalidDataException("has no rows of times or levels. Export the digital channels as CSV, with a column for each.");
        }

        Headings = heading is null ? [] : CsvCells.Split(heading, Delimiter);
    }

    public char Delimiter { get; private set; }

    public long FirstRowLine { get; private set; }

    /// <summary>The first rows of data.</summary>
    public List<string[]> Rows { get; } = [];

    /// <summary>Empty if the file has none.</summary>
    public string[] Headings { get; }

    public int ColumnCount => Headings is [] ? Rows[0].Length : Headings.Length;

    public double? SampleRateHz { get; }

    /// <summary>By default sigrok heads every channel "logic", and names them in a comment.</summary>
    public string NameOf(int column)
    {
        int channel = column - (ColumnCount - _commentedNames.Length);
        if (Headings is [] || Headings[column] is "logic" or "")
        {
            return channel >= 0 ? _commentedNames[channel] : $"Column {column + 1}";
        }

        return Headings[column];
    }

    /// <summary>By the majority, so that one bad value is reported with its line and does not hide the column.</summary>
    public bool HoldsLevels(int column) => 2 * Rows.Count(row => column < row.Length && CsvCells.Level(row[column]) is not null) > Rows.Count;

    [GeneratedRegex(@"^\W*(META )?sample ?rate\W+(?<rate>[0-9].*?)[\s"",;]*$", RegexOptions.IgnoreCase)]
    private static partial Regex RateComment();

    [GeneratedRegex(@"^\W+Channels \([0-9]+/[0-9]+\):(?<names>[^""]*)")]
    private static partial Regex ChannelsComment();

    // A comma comes last, since beside another delimiter it is a decimal comma.
    private bool TryAddRow(string line, long number)
    {
        if (Rows is [])
        {
            Delimiter = "\t;|".FirstOrDefault(line.Trim().Contains, ',');
            FirstRowLine = number;
        }

        string[] cells = CsvCells.Split(line, Delimiter);
        bool isRow = Rows.Count > 0 || (cells.FirstOrDefault(cell => cell != "") is { } first && (CsvCells.Time(first) is not null || CsvCells.Level(first) is not null));
        if (isRow)
        {
            Rows.Add(cells);
        }

        return isRow;
    }
}
