namespace Sk68xx.Cli;

/// <summary>All the measurements of one row of a timing table.</summary>
internal sealed class MeasuredTime(Rule rule, string name, string allowed)
{
    public Rule Rule => rule;

    public string Name => name;

    /// <summary>The datasheet's window, in words.</summary>
    public string Allowed => allowed;

    public Tally Tally { get; } = new();

    public long Uncertain { get; private set; }

    public long Outside { get; private set; }

    /// <summary>The rows of a chip's table. The lows have no maximum here, as the notes under the tables allow.</summary>
    public static MeasuredTime[] TableFor(ChipTiming timing)
    {
        return
        [
            new(Rule.ZeroHigh, "T0H", timing.ZeroHigh.ToString()),
            new(Rule.ZeroLow, "T0L", $"at least {timing.ZeroLow.MinNs} ns"),
            new(Rule.OneHigh, "T1H", timing.OneHigh.ToString()),
            new(Rule.OneLow, "T1L", $"at least {timing.OneLow.MinNs} ns"),
            new(Rule.ShortSymbol, "Symbol", $"at least {timing.MinSymbolNs} ns"),
            new(Rule.ShortReset, "Reset", $"over {timing.ResetNs / 1000} µs"),
        ];
    }

    public void Add(Measurement measurement)
    {
        Tally.Add(measurement.Ns);
        Uncertain += measurement.Verdict == Verdict.Uncertain ? 1 : 0;
        Outside += measurement.Verdict == Verdict.Outside ? 1 : 0;
    }
}
