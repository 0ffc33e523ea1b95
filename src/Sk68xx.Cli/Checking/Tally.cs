using System.Runtime.InteropServices;

namespace Sk68xx.Cli;

/// <summary>A histogram of times. They are kept to the nanosecond or to four digits, so it stays small however many it takes.</summary>
internal sealed class Tally
{
    public const int ExactBelowNs = 10_000;

    private readonly Dictionary<long, long> _counts = [];

    public long Count { get; private set; }

    /// <summary>Each time that occurred, shortest first.</summary>
    public long[] Times => [.. _counts.Keys.Order()];

    public long Least => _counts.Keys.Min();

    public long Most => _counts.Keys.Max();

    public long Commonest => _counts.MaxBy(entry => entry.Value).Key;

    /// <summary>The median.</summary>
    public long Typical
    {
        get
        {
            long passed = 0;
            return Times.First(ns => 2 * (passed += _counts[ns]) >= Count);
        }
    }

    public void Add(double ns)
    {
        double step = 1;
        while (ns >= step * ExactBelowNs)
        {
            step *= 10;
        }

        CollectionsMarshal.GetValueRefOrAddDefault(_counts, (long)(Math.Round(ns / step) * step), out _)++;
        Count++;
    }
}
