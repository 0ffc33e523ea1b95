using static System.FormattableString;

namespace Sk68xx;

/// <summary>A rule that a signal broke, however many times.</summary>
public sealed class Violation
{
    internal Violation(Rule rule, double firstAtNs)
    {
        Rule = rule;
        FirstAtNs = firstAtNs;
    }

    /// <summary>What was broken.</summary>
    public Rule Rule { get; }

    /// <summary>How often, so far.</summary>
    public long Count { get; internal set; }

    /// <summary>When it first happened, from the start of the signal.</summary>
    public double FirstAtNs { get; }

    /// <summary>Gives the rule, the count and the first time.</summary>
    public override string ToString() => Invariant($"{Rule} x{Count}, first at {FirstAtNs:0} ns");
}
