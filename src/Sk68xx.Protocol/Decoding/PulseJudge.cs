namespace Sk68xx;

/// <summary>Holds pulses against a timing table, and logs those that are surely outside it.</summary>
internal sealed class PulseJudge(ChipTiming timing, ViolationLog violations)
{
    // Far below any real timing, and far above the error of adding up pulses in floating point.
    private const double ToleranceNs = 1e-6;

    /// <summary>The period of the analyser that took the times: each is wrong by less than this. 0 if they are exact.</summary>
    public double SampleNs { get; set; }

    /// <summary>Hears of every time judged, whatever the verdict.</summary>
    public Action<Measurement>? Measured { get; set; }

    public void High(bool one, double ns, double atNs)
    {
        TimeWindow window = one ? timing.OneHigh : timing.ZeroHigh;
        Record(one ? Rule.OneHigh : Rule.ZeroHigh, ns, atNs, ByMargin(Math.Min(ns - window.MinNs, window.MaxNs - ns)));
    }

    // Some tables put a maximum on the lows, but the notes beneath them allow any low under 20 µs.
    public void Low(bool one, double highNs, double ns, double atNs)
    {
        if (ns >= ChipTiming.LongestLowNs)
        {
            Record(Rule.ShortReset, ns, atNs, AsReset(ns));
            return;
        }

        Record(one ? Rule.OneLow : Rule.ZeroLow, ns, atNs, ByMargin(ns - (one ? timing.OneLow : timing.ZeroLow).MinNs));
        Record(Rule.ShortSymbol, highNs + ns, atNs - highNs, ByMargin(highNs + ns - timing.MinSymbolNs));
    }

    public void IdleHigh(double ns, double atNs) => Record(Rule.IdleHigh, ns, atNs, Verdict.Outside);

    private Verdict ByMargin(double marginNs)
    {
        if (marginNs >= SampleNs - ToleranceNs)
        {
            return Verdict.Inside;
        }

        return marginNs <= ToleranceNs - SampleNs ? Verdict.Outside : Verdict.Uncertain;
    }

    // Unlike a window, the reset time does not include its own end.
    private Verdict AsReset(double ns)
    {
        if (ns + SampleNs <= timing.ResetNs)
        {
            return Verdict.Outside;
        }

        return ns - SampleNs >= timing.ResetNs ? Verdict.Inside : Verdict.Uncertain;
    }

    private void Record(Rule rule, double ns, double atNs, Verdict verdict)
    {
        if (verdict == Verdict.Outside)
        {
            violations.Add(rule, atNs);
        }

        Measured?.Invoke(new Measurement(rule, ns, verdict));
    }
}
