namespace Sk68xx;

/// <summary>
/// What a strip draws. A frame's load is the sum of its channels' values, each times that channel's full current in
/// µA: a whole number, so that comparing it with a budget is exact.
/// </summary>
internal sealed class PowerModel
{
    private readonly int[] _microamps = new int[4];
    private readonly double _loadPerMilliamp;

    public PowerModel(Chip chip, int pixelCount)
    {
        for (int channel = 0; channel < chip.Format.ChannelCount; channel++)
        {
            _microamps[channel] = ToMicroamps(chip.Emitters[channel].Milliamps);
        }

        _loadPerMilliamp = 1000.0 * chip.Format.FullScale;
        IdleMilliamps = Math.Round(chip.IdleMilliamps * pixelCount, 6);
    }

    public double IdleMilliamps { get; }

    public static long LoadAt(Gain gain, ChannelSums sums)
    {
        return ((long)sums.Red * ToMicroamps(Gain.MilliampsAt(gain.Red)))
            + ((long)sums.Green * ToMicroamps(Gain.MilliampsAt(gain.Green)))
            + ((long)sums.Blue * ToMicroamps(Gain.MilliampsAt(gain.Blue)));
    }

    /// <summary>A channel's full current, which is also the load of one of its steps.</summary>
    public int Microamps(int channel) => _microamps[channel];

    public long Load(ChannelSums sums)
    {
        return ((long)sums.Red * _microamps[0]) + ((long)sums.Green * _microamps[1]) + ((long)sums.Blue * _microamps[2]) + ((long)sums.Fourth * _microamps[3]);
    }

    public long LoadAllowedBy(double budgetMilliamps) => (long)Math.Round((budgetMilliamps - IdleMilliamps) * _loadPerMilliamp, 3);

    public double Milliamps(long load) => IdleMilliamps + (load / _loadPerMilliamp);

    private static int ToMicroamps(double milliamps) => (int)Math.Round(milliamps * 1000);
}
