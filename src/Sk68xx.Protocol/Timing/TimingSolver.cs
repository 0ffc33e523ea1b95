namespace Sk68xx;

/// <summary>
/// Searches for symbols that meet a timing table. Windows become whole numbers of SPI bits, in such a way that a time
/// on the very edge of its window is judged rightly. It is on the way to the first light, so it keeps to plain loops.
/// </summary>
internal sealed class TimingSolver(ChipTiming timing, double marginNs, bool mustDivideByte)
{
    // Whole nanoseconds and hertz miss a whole bit by 1e-9 or more, and rounding errs by less than 1e-12.
    private const double RoundingBits = 1e-11;

    public double MarginNs => marginNs;

    public Symbol? Best(long[] clocksHz)
    {
        Symbol? best = null;
        foreach (long clockHz in clocksHz)
        {
            best = BestAt(clockHz, best);
        }

        return best;
    }

    /// <summary>The pulse lengths, in SPI bits, that are inside a window by the margin. None if Least exceeds Most.</summary>
    public (int Least, int Most) BitsWithin(TimeWindow window, long clockHz)
    {
        int most = (int)Math.Floor(((window.MaxNs - marginNs) * clockHz / 1e9) + RoundingBits);
        return (BitsLasting(window.MinNs + marginNs, clockHz), most);
    }

    private static int BitsLasting(double ns, long clockHz) => (int)Math.Ceiling((ns * clockHz / 1e9) - RoundingBits);

    /// <summary>The fewest bits win, then the widest margin, then the fastest clock.</summary>
    private static Symbol Better(Symbol? best, Symbol other)
    {
        return best is null ? other
            : other.Bits != best.Bits ? (other.Bits < best.Bits ? other : best)
            : other.MarginNs != best.MarginNs ? (other.MarginNs > best.MarginNs ? other : best)
            : other.ClockHz > best.ClockHz ? other : best;
    }

    private static double Margin(TimeWindow window, int bits, long clockHz)
    {
        double ns = bits * 1e9 / clockHz;
        return Math.Min(ns - window.MinNs, window.MaxNs - ns);
    }

    /// <summary>For each pair of highs that fits, sets the shortest symbol whose lows fit too against the best so far.</summary>
    private Symbol? BestAt(long clockHz, Symbol? best)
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
                    best = Better(best, new Symbol(clockHz, bits, zero, one, Math.Min(zeroMargin, oneMargin)));
                }
            }
        }

        return best;
    }
}
