namespace Sk68xx.Cli;

/// <summary>Tells a CSV file's columns of levels from its columns of volts. A line at rest may read 0 in either, so it reads on until that moves.</summary>
internal sealed class CsvColumns
{
    private const int OnesOfLevels = 50;

    // One value that is no level is a spoilt level.
    private const int FewestVoltages = 2;

    public CsvColumns(Func<LineReader> openLines, CsvHead head, CsvTimeline timeline)
    {
        int[] columns = [.. Enumerable.Range(0, head.ColumnCount).Where(column => column != timeline.Column && head.MayBeChannel(column))];
        List<int> undecided = [.. columns.Where(column => !ScopeHeadings.IsVolts(head.NameOf(column)))];
        int[] ones = new int[head.ColumnCount];
        int[] voltages = new int[head.ColumnCount];
        using LineReader lines = openLines();
        var rows = new CsvRows(lines, head, lastColumnNeeded: 0);
        for (int mostOnes = 0; mostOnes < OnesOfLevels && undecided.Count > 0 && rows.Next();)
        {
            foreach (int column in undecided)
            {
                bool? level = CsvCells.Level(rows[column]);
                mostOnes = level == true ? Math.Max(mostOnes, ++ones[column]) : mostOnes;
                voltages[column] += level is null && CsvCells.Volts(rows[column]) is not null ? 1 : 0;
            }

            undecided.RemoveAll(column => voltages[column] >= FewestVoltages);
        }

        Volts = [.. columns.Except(undecided)];
        Levels = [.. undecided.Where(head.HoldsLevels)];
        HasBusyLevels = Levels.Any(column => ones[column] > 0);
    }

    public int[] Levels { get; }

    public int[] Volts { get; }

    public bool HasBusyLevels { get; }
}
