using System.Runtime.InteropServices;

namespace Sk68xx.Cli;

/// <summary>A histogram of one channel's volts, in which its two levels are found.</summary>
internal sealed class Voltages
{
    /// <summary>No probe on a data line reads more, and the histogram stays small.</summary>
    public const double MostVolts = 1000;

    private const double BinVolts = 0.005;

    // Fewer samples than a pixel's highs have: what lies beyond them is a spike.
    private const int MostSpikes = 12;

    // Noise, cut in two at its middle, has halves that are 1.6 times as far apart as each is wide.
    private const double LeastSeparation = 2.2;

    // Under 3.3 V as a probe at ten times shows it, so that this mistake is reported as what it is.
    private const double LeastSwingVolts = 0.25;

    private readonly Dictionary<int, long> _counts = [];

    public void Add(double volts) => CollectionsMarshal.GetValueRefOrAddDefault(_counts, (int)Math.Round(volts / BinVolts), out _)++;

    /// <summary>The medians of the lows and of the highs. They are equal if the line is steady, or only noise.</summary>
    public Levels FindLevels()
    {
        Bin[] all = [.. _counts.OrderBy(bin => bin.Key).Select(bin => new Bin(bin.Key * BinVolts, bin.Value))];
        if (all is [])
        {
            return new Levels(0, 0);
        }

        double spikes = Math.Min(0.005, (double)MostSpikes / all.Sum(bin => bin.Count));
        var levels = new Levels(Quantile(all, spikes), Quantile(all, 1 - spikes));
        double spread = 0;
        for (int round = 0; round < 4 && levels.Swing > 0; round++)
        {
            Bin[] lows = [.. all.Where(bin => bin.Volts < levels.Middle)];
            Bin[] highs = all[lows.Length..];
            levels = new Levels(Quantile(lows, 0.5), Quantile(highs, 0.5));
            spread = Math.Max(Spread(lows), Spread(highs));
        }

        return levels.Swing >= Math.Max(LeastSwingVolts, LeastSeparation * spread) ? levels : new Levels(Quantile(all, 0.5), Quantile(all, 0.5));
    }

    private static double Spread(Bin[] bins) => Quantile(bins, 0.75) - Quantile(bins, 0.25);

    private static double Quantile(Bin[] bins, double share)
    {
        double left = share * bins.Sum(bin => bin.Count);
        return bins.First(bin => (left -= bin.Count) <= 0).Volts;
    }

    private readonly record struct Bin(double Volts, long Count);
}
