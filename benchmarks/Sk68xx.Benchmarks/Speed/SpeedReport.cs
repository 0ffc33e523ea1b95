using System.Runtime.InteropServices;
using Sk68xx.Lighting;

namespace Sk68xx.Benchmarks;

/// <summary>Measures this library beside a peer, in one run, and prints the figures.</summary>
internal sealed class SpeedReport(Contender peer, bool quick)
{
    private const int Scale = 10;

    /// <summary>Returns the peer's time over ours, and the most that any of our frames allocated.</summary>
    public (double Raw, double Corrected, double BytesPerFrame) Print()
    {
#if DEBUG
        Console.WriteLine("This is a Debug build, so the figures say little. Add -c Release.");
#endif
        Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {Workload.Pixels} pixels a frame");
        Contender raw = Workload.Raw(Chip.Sk6803);
        Contender corrected = Workload.Corrected(Chip.Sk6803);
        Contender[] scaled = [Workload.Raw(Chip.Sk6803, Scale * Workload.Pixels), Workload.Corrected(Chip.Sk6803, Scale * Workload.Pixels)];
        Chip[] otherChips = [Chip.Sk6812, Chip.Skc6812NeutralWhite, Chip.Sk9810];
        Contender[] others = [Workload.RawByIndexer(Chip.Sk6803), .. otherChips.SelectMany(chip => new[] { Workload.Raw(chip), Workload.Corrected(chip) })];
        Contender[] effects = [.. EffectCatalog.All.Select(Workload.Playing)];

        Contender.Race([peer, raw, corrected, .. scaled], rounds: quick ? 80 : 300);
        Contender.Race([peer, .. others, .. effects], rounds: quick ? 12 : 50);

        Console.WriteLine($"\n{"",-44}{"µs a frame",12}{"peer / this",13}{"bytes a frame",15}");
        Array.ForEach([peer, raw, corrected, .. others], PrintRow);
        PrintEffects([.. effects.OrderBy(effect => effect.Microseconds)]);

        double memory = (double)BytesToCreate(Scale * Workload.Pixels) / BytesToCreate(Workload.Pixels);
        Console.WriteLine($"\nAt {Scale} times the pixels: raw takes {scaled[0].Microseconds / raw.Microseconds:0.0} times as long, "
            + $"corrected {scaled[1].Microseconds / corrected.Microseconds:0.0} times, and a strip {memory:0.0} times the memory.");

        (double reached, double limit) = WireLimit.Measure(frames: quick ? 60 : 300);
        Console.WriteLine($"On a blocking bus, rendering for 80% of the wire time: {reached:0.00} of {limit:0.00} frames a second, {100 * reached / limit:0.0}%.");

        double allocated = effects.Concat(others).Append(raw).Append(corrected).Max(ours => ours.BytesPerFrame);
        return (peer.Microseconds / raw.Microseconds, peer.Microseconds / corrected.Microseconds, allocated);
    }

    private static long BytesToCreate(int pixels)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        using Strip strip = Workload.CorrectedStrip(Chip.Sk6803, pixels);
        strip.StartShow();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private void PrintEffects(Contender[] fastestFirst)
    {
        Console.WriteLine("\nEffects on SK6803, rendered, corrected and encoded");
        Array.ForEach(fastestFirst, PrintRow);
        Console.WriteLine($"The median is {fastestFirst[fastestFirst.Length / 2].Name}.");
    }

    private void PrintRow(Contender row)
    {
        Console.WriteLine($"{row.Name,-44}{row.Microseconds,12:0.00}{peer.Microseconds / row.Microseconds,13:0.00}{row.BytesPerFrame,15:0.#}");
    }
}
