namespace Sk68xx;

/// <summary>Counts broken rules, in the order in which each was first broken.</summary>
internal sealed class ViolationLog
{
    private readonly List<Violation> _violations = [];
    private readonly Violation?[] _byRule = new Violation?[(int)Rule.HighGain + 1];

    public IReadOnlyList<Violation> All => _violations;

    public void Add(Rule rule, double atNs)
    {
        if (_byRule[(int)rule] is not { } violation)
        {
            violation = new Violation(rule, atNs);
            _byRule[(int)rule] = violation;
            _violations.Add(violation);
        }

        violation.Count++;
    }
}
