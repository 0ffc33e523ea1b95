namespace Sk68xx;

/// <summary>
/// What a strip draws. A frame's load is the sum of its channels' values, each times that channel's full current in
/// µA: a whole number, so that comparing it with a budget is exact.
/// </summary>
internal sealed class PowerModel(Chip chip, int pixelCount)
{
    private readonly long[] _microamps = [.. chip.Emitters.Select(emitter => Microamps(emitter.Milliamps)), 0];
    private readonly double _loadPerMilliamp = 1000.0 * chip.Format.FullScale;

    public double IdleMilliamps { get; } = Math.Round(chip.IdleMilliamps * pixelCount, 6);

    public static long LoadAt(Gain gain, ChannelSums sums)
    {
        return (sums.Red * Microamps(Gain.MilliampsAt(gain.Red)))
            + (sums.Green * Microamps(Gain.MilliampsAt(gain.Green)))
            + (sums.Blue * Microamps(Gain.MilliampsAt(gain.Blue)));
    }

    public long Load(ChannelSums sums)
    {
        return (sums.Red * _microamps[0]) + (sums.Green * _microamps[1]) + (sums.Blue * _microamps[2]) + (sums.Fourth * _microamps[3]);
    }

    public long LoadAllowedBy(double budgetMilliamps) => (long)Math.Round((budgetMilliamps - IdleMilliamps) * _loadPerMilliamp, 3);

    public double Milliamps(long load) => IdleMilliamps + (load / _loadPerMilliamp);

    private static long Microamps(double milliamps) => (long)Math.Round(milliamps * 1000);
}
