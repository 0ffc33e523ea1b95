namespace Sk68xx;

/// <summary>One time taken from a signal, and how it stands against the rule that governs it.</summary>
internal readonly struct Measurement(Rule rule, double ns, Verdict verdict)
{
    public Rule Rule => rule;

    public double Ns => ns;

    public Verdict Verdict => verdict;
}
