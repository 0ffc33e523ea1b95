using static System.FormattableString;

namespace Sk68xx;

/// <summary>The lengths that a datasheet allows for one pulse. Both ends are included.</summary>
public sealed class TimeWindow
{
    /// <summary>Creates a window.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The ends are reversed, or outside 1 to 20,000 ns.</exception>
    public TimeWindow(int minNs, int maxNs)
    {
        MinNs = Guard.InRange(minNs, 1, ChipTiming.LongestLowNs, nameof(minNs));
        MaxNs = Guard.InRange(maxNs, minNs, ChipTiming.LongestLowNs, nameof(maxNs));
    }

    /// <summary>The shortest pulse allowed.</summary>
    public int MinNs { get; }

    /// <summary>The longest pulse allowed.</summary>
    public int MaxNs { get; }

    /// <summary>A window for a low that may last until the 20 µs which no low inside a frame may reach.</summary>
    public static TimeWindow AtLeast(int minNs) => new(minNs, ChipTiming.LongestLowNs);

    /// <summary>Gives "200-400 ns" or "at least 800 ns".</summary>
    public override string ToString()
    {
        return MaxNs == ChipTiming.LongestLowNs ? Invariant($"at least {MinNs} ns") : Invariant($"{MinNs}-{MaxNs} ns");
    }
}
