namespace Sk68xx.Cli;

/// <summary>A rule that a signal broke, in words. A level is wrong throughout, so it counts once and has no first time.</summary>
internal sealed record BrokenRule(string Name, string Problem, string Cause)
{
    public long Count { get; init; } = 1;

    public double? FirstAtNs { get; init; }

    public Findings.Place? FirstPlace { get; init; }
}
