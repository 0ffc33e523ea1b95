namespace Sk68xx;

/// <summary>
/// Searches for symbols that meet a timing table. Windows become whole numbers of SPI bits in decimal arithmetic,
/// which is exact here, so that a time on the very edge of its window is judged rightly.
/// </summary>
internal sealed class TimingSolver(ChipTiming timing, decimal marginNs, bool mustDivideByte)
{
    private const decimal NsPerSecond = 1_000_000_000;

    public decimal MarginNs => marginNs;

    public Symbol? Best(IEnumerable<long> clocksHz)
    {
        return clocksHz
            .SelectMany(Candidates)
            .OrderBy(symbol => symbol.Bits)
            .ThenByDescending(symbol => symbol.MarginNs)
            .ThenByDescending(symbol => symbol.ClockHz)
            .FirstOrDefault();
    }

    /// <summary>The pulse lengths, in SPI bits, that are inside a window by the margin. None if Least exceeds Most.</summary>
    public (int Least, int Most) BitsWithin(TimeWindow window, long clockHz)
    {
        int most = (int)Math.Floor((window.MaxNs - marginNs) * clockHz / NsPerSecond);
        return (BitsLasting(window.MinNs + marginNs, clockHz), most);
    }

    private static int BitsLasting(decimal ns, long clockHz) => (int)Math.Ceiling(ns * clockHz / NsPerSecond);

    private static double Margin(TimeWindow window, int bits, long clockHz)
    {
        double ns = bits * 1e9 / clockHz;
        return Math.Min(ns - window.MinNs, window.MaxNs - ns);
    }

    /// <summary>For each pair of highs that fits, the shortest symbol whose lows fit too.</summary>
    private IEnumerable<Symbol> Candidates(long clockHz)
    {
        (int Least, int Most) zeroHigh = BitsWithin(timing.ZeroHigh, clockHz);
        (int Least, int Most) zeroLow = BitsWithin(timing.ZeroLow, clockHz);
        (int Least, int Most) oneHigh = BitsWithin(timing.OneHigh, clockHz);
        (int Least, int Most) oneLow = BitsWithin(timing.OneLow, clockHz);
        int shortestSymbol = BitsLasting(timing.MinSymbolNs, clockHz);

        for (int zero = zeroHigh.Least; zero <= zeroHigh.Most; zero++)
        {
            for (int one = oneHigh.Least; one <= oneHigh.Most; one++)
            {
                int bits = Math.Max(shortestSymbol, Math.Max(zero + zeroLow.Least, one + oneLow.Least));
                int longest = Math.Min(zero + zeroLow.Most, one + oneLow.Most);
                while (mustDivideByte && bits <= longest && !Symbol.DividesByte(bits))
                {
                    bits++;
                }

                if (bits <= longest)
                {
                    double zeroMargin = Math.Min(Margin(timing.ZeroHigh, zero, clockHz), Margin(timing.ZeroLow, bits - zero, clockHz));
                    double oneMargin = Math.Min(Margin(timing.OneHigh, one, clockHz), Margin(timing.OneLow, bits - one, clockHz));
                    yield return new Symbol(clockHz, bits, zero, one, Math.Min(zeroMargin, oneMargin));
                }
            }
        }
    }
}
