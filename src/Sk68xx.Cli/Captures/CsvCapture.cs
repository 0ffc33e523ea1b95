namespace Sk68xx.Cli;

/// <summary>A digital export of Saleae Logic, PulseView or sigrok-cli: a column for each channel, and a row for each sample or change.</summary>
internal sealed class CsvCapture : Capture
{
    private readonly Func<LineReader> _openLines;
    private readonly CsvHead _head;
    private readonly CsvTimeline _timeline;
    private readonly int[] _columns;

    public CsvCapture(Func<LineReader> openLines, double? sampleRateHz)
    {
        _openLines = openLines;
        using LineReader lines = openLines();
        _head = new CsvHead(lines);
        _timeline = new CsvTimeline(_head, sampleRateHz);
        _columns = [.. Enumerable.Range(0, _head.ColumnCount).Where(column => column != _timeline.Column && _head.HoldsLevels(column))];
        Channels = [.. _columns.Select(_head.NameOf)];
    }

    public override IReadOnlyList<string> Channels { get; }

    public override double TickNs => _timeline.TickNs;

    public override double? SampleNs => _timeline.SampleNs;

    public override long Read(LevelHandler onLevel)
    {
        using LineReader lines = _openLines();
        List<Range> cells = [];
        bool[] levels = new bool[_columns.Length];
        long[] changedAt = [.. _columns.Select(_ => -1L)];
        int lastColumnRead = _columns.Append(_timeline.Column ?? 0).Max();
        long tick = -1;
        while (lines.TryRead(out ReadOnlySpan<char> line))
        {
            if (lines.Number < _head.FirstRowLine || CsvCells.IsAside(line))
            {
                continue;
            }

            CsvCells.Split(line, _head.Delimiter, cells);
            if (cells.Count <= lastColumnRead || cells.Count > _head.ColumnCount)
            {
                throw lines.Fault($"{LineReader.Quote(line)} has {cells.Count} values, not {_head.ColumnCount}. Mend or remove the line; decimal commas need semicolons between the values.");
            }

            tick = _timeline.Column is { } column ? NextTick(line[cells[column]], tick, lines) : tick + 1;
            for (int channel = 0; channel < levels.Length; channel++)
            {
                ReadOnlySpan<char> cell = line[cells[_columns[channel]]];
                bool high = CsvCells.Level(cell) ?? throw lines.Fault($"{LineReader.Quote(cell)} is not a level, 0 or 1. Export the digital channels, with a column for each.");
                if (high == levels[channel])
                {
                    continue;
                }

                if (changedAt[channel] == tick)
                {
                    throw lines.Fault("a pulse takes no time, so the times have lost digits or gained thousands separators. Use the analyser's own export.");
                }

                (levels[channel], changedAt[channel]) = (high, tick);
                onLevel(channel, tick, high);
            }
        }

        return _timeline.Column is null ? tick + 1 : tick;
    }

    private long NextTick(ReadOnlySpan<char> cell, long previous, LineReader lines)
    {
        long tick = _timeline.Tick(cell) ?? throw lines.Fault($"{LineReader.Quote(cell)} is not a time. Write a number, such as 0.000001250.");
        return tick >= previous ? tick : throw lines.Fault($"time runs backwards at {LineReader.Quote(cell)}. Keep the rows in the order of the export.");
    }
}
