namespace Sk68xx;

/// <summary>What an SPI bus can do.</summary>
public sealed class SpiCapabilities
{
    internal const long MaxClockHz = 200_000_000;

    /// <summary>Describes a bus.</summary>
    /// <param name="clocksHz">The clocks that it really runs at.</param>
    /// <param name="maxTransferBytes">The longest write that it sends without a break.</param>
    /// <param name="pausesBetweenBytes">Whether it may pause after a byte, so that a symbol must not span two.</param>
    /// <exception cref="ArgumentException">There is no clock, one is not from 1 Hz to 200 MHz, or the length is not positive.</exception>
    public SpiCapabilities(IEnumerable<long> clocksHz, int maxTransferBytes = int.MaxValue, bool pausesBetweenBytes = false)
    {
        Clocks = clocksHz is long[] array && Rises(array) ? (long[])array.Clone() : InOrder(Guard.NotNull(clocksHz, nameof(clocksHz)));
        if (Clocks.Length == 0)
        {
            throw new ArgumentException("A bus needs at least one clock.", nameof(clocksHz));
        }

        foreach (long clock in Clocks)
        {
            Guard.InRange(clock, 1, MaxClockHz, nameof(clocksHz));
        }

        MaxTransferBytes = Guard.InRange(maxTransferBytes, 1, int.MaxValue, nameof(maxTransferBytes));
        PausesBetweenBytes = pausesBetweenBytes;
    }

    /// <summary>The Meadow F7. It also lists 48 MHz, which is left out because the Feather's bus runs that at 24.</summary>
    public static SpiCapabilities MeadowF7 { get; } =
        new((long[])[375_000, 750_000, 1_500_000, 3_000_000, 6_000_000, 12_000_000, 24_000_000], maxTransferBytes: 65_535);

    /// <summary>The clocks that it really runs at, slowest first.</summary>
    public IReadOnlyList<long> ClocksHz => field ??= Array.AsReadOnly(Clocks);

    /// <summary>The longest write that it sends without a break.</summary>
    public int MaxTransferBytes { get; }

    /// <summary>Whether it may pause after a byte.</summary>
    public bool PausesBetweenBytes { get; }

    internal long[] Clocks { get; }

    // Compiling a sort takes the board longer than solving the timing does, and most lists need none.
    private static bool Rises(long[] clocks)
    {
        for (int i = 1; i < clocks.Length; i++)
        {
            if (clocks[i] <= clocks[i - 1])
            {
                return false;
            }
        }

        return true;
    }

    private static long[] InOrder(IEnumerable<long> clocks) => [.. clocks.Distinct().OrderBy(clock => clock)];
}
