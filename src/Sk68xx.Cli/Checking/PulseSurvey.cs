namespace Sk68xx.Cli;

/// <summary>The widths of a line's pulses, from which follows how to read it: how finely it was sampled, and what is a one.</summary>
internal sealed class PulseSurvey
{
    /// <summary>Exports round each time to a nanosecond, so a width may be out by one.</summary>
    public const double RoundingNs = 1.01;

    // In every line code of this family a one's high is longer than a zero's by at least this.
    private const double LeastRatio = 1.45;

    // A high that differs from the commonest by more than this factor is a glitch, and neither kind of bit.
    private const double GreatestRatio = 5;

    private static readonly double[] AnalyserPeriodsNs = [.. Enumerable.Range(1, 250).Select(mhz => 1000.0 / mhz).Append(160).Append(80).OrderDescending()];

    private readonly Tally _highs = new();
    private readonly Tally _lows = new();

    public long PulseCount { get; private set; }

    public bool EndsHigh { get; private set; }

    public void Add(Pulse pulse)
    {
        PulseCount++;
        EndsHigh = pulse.High;
        if (!pulse.IsFirst && !pulse.IsLast && pulse.Ns < ChipTiming.LongestLowNs)
        {
            (pulse.High ? _highs : _lows).Add(pulse.Ns);
        }
    }

    /// <summary>
    /// The sample period of a file that does not give it. Sampling puts every width on a grid, and makes equal pulses
    /// differ by a step of it. Null without that jitter: a clean SPI waveform is on a grid too, but its times are exact.
    /// </summary>
    public double? InferSampleNs()
    {
        long[] highs = _highs.Times;
        long[] widths = [.. highs.Concat(_lows.Times).Where(ns => ns < Tally.ExactBelowNs)];
        double period = AnalyserPeriodsNs.FirstOrDefault(step => widths.All(ns => Math.Abs(Math.IEEERemainder(ns, step)) <= RoundingNs));
        if (period == 0)
        {
            return null;
        }

        double[] steps = [.. highs.Select(ns => Math.Round(ns / period)).Distinct()];
        bool justZeroAndOne = steps is [var zero, var one] && one >= zero * LeastRatio;
        return !justZeroAndOne && steps.Any(count => steps.Contains(count + 1)) ? period : null;
    }

    /// <summary>The shortest high to read as a one: the chip's own threshold if that parts the signal's bits, and otherwise one that does.</summary>
    public double OneFromNs(double chipsNs, ChipTiming timing, double sampleNs)
    {
        if (_highs.Count == 0)
        {
            return chipsNs;
        }

        long commonest = _highs.Commonest;
        long[] highs = [.. _highs.Times.Where(ns => ns * GreatestRatio >= commonest && ns <= commonest * GreatestRatio)];
        (long least, long most) = (highs[0], highs[^1]);
        bool chipPartsThem = least < chipsNs && most > chipsNs && highs.All(ns => Math.Abs(ns - chipsNs) >= sampleNs);
        if (chipPartsThem || HoldsAll(timing.ZeroHigh) || HoldsAll(timing.OneHigh))
        {
            return chipsNs;
        }

        if (most >= least * LeastRatio && most - least > 1.5 * sampleNs)
        {
            return (least + most) / 2.0;
        }

        // All the bits are of one kind, as in a black frame, and jitter must not carry some across the threshold.
        return (least + most) / 2.0 < chipsNs ? Math.Max(chipsNs, most + 1) : Math.Min(chipsNs, least - 1);

        bool HoldsAll(TimeWindow window) => least >= window.MinNs && most <= window.MaxNs;
    }
}
