using static System.FormattableString;

namespace Sk68xx;

/// <summary>Puts into words why a bus cannot drive a chip, and what would.</summary>
internal static class TimingAdvice
{
    public static string Explain(Chip chip, SpiCapabilities bus, TimingSolver solver)
    {
        long fastest = bus.ClocksHz[^1];
        string where = bus.ClocksHz.Count == 1 ? Megahertz(fastest) : $"any clock of this bus, even {Megahertz(fastest)}";
        return $"{chip} cannot run at {where}: {Cause(chip.Timing, bus, solver, fastest)}. {Cure(solver)}";
    }

    private static string Cause(ChipTiming timing, SpiCapabilities bus, TimingSolver solver, long clockHz)
    {
        double bitNs = 1e9 / clockHz;
        (string Name, TimeWindow Window)[] pulses =
        [
            ("a zero's high (T0H)", timing.ZeroHigh),
            ("a one's high (T1H)", timing.OneHigh),
            ("a zero's low (T0L)", timing.ZeroLow),
            ("a one's low (T1L)", timing.OneLow),
        ];
        foreach ((string name, TimeWindow window) in pulses)
        {
            (int least, int most) = solver.BitsWithin(window, clockHz);
            if (least > most)
            {
                string nearest = least == 1
                    ? Invariant($"the shortest pulse is {bitNs:0} ns")
                    : Invariant($"the nearest pulses are {(least - 1) * bitNs:0} and {least * bitNs:0} ns");
                return Invariant($"{nearest}, and {name} must be {window} with {solver.MarginNs} ns to spare");
            }
        }

        return bus.PausesBetweenBytes
            ? "the bus pauses between bytes, and no symbol of 2, 4 or 8 bits meets every window"
            : Invariant($"no symbol of {timing.MinSymbolNs} ns or more has T0L {timing.ZeroLow} and T1L {timing.OneLow} with {solver.MarginNs} ns to spare");
    }

    private static string Cure(TimingSolver solver)
    {
        long[] everyTenthOfAMegahertz = [.. Enumerable.Range(1, 500).Select(step => step * 100_000L)];
        Symbol? working = solver.Best(SpiCapabilities.MeadowF7.Clocks) ?? solver.Best(everyTenthOfAMegahertz);
        return working is null ? "No clock up to 50 MHz would do: ask for less margin." : $"Use {Megahertz(working.ClockHz)}.";
    }

    private static string Megahertz(long clockHz) => Invariant($"{clockHz / 1e6:0.######} MHz");
}
