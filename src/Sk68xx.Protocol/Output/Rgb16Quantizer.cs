namespace Sk68xx;

/// <summary>
/// Quantizes for 48-bit pixels, and chooses the gain word. Light keeps 8 bits below the 16 until the end, because a
/// lower gain level magnifies it.
/// </summary>
internal sealed class Rgb16Quantizer(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
    : Quantizer(chip, pixels, corrections, power)
{
    private const double FullLight = 65_535 * 256;

    // A channel steps down a level only with this much room, so that a peak near the edge does not make it hunt.
    private const double StepDownBelow = 0.9;

    private readonly bool _hasGainWord = chip.Format.HasGainWord;
    private readonly int[] _light = new int[pixels.Length * 3];
    private readonly int[] _peak = new int[3];
    private Gain _previousGain;
    private Gain _gain = Gain.FromLevel(1);

    public override void Prepare()
    {
        _previousGain = _gain;
        GammaCurve curve = Corrections.Curve;
        Rgbw[] source = Pixels;
        int[] light = _light;
        (int red, int green, int blue) = (0, 0, 0);
        for (int i = 0; i < source.Length; i++)
        {
            red = Math.Max(red, light[3 * i] = curve.Fine(source[i].R));
            green = Math.Max(green, light[(3 * i) + 1] = curve.Fine(source[i].G));
            blue = Math.Max(blue, light[(3 * i) + 2] = curve.Fine(source[i].B));
        }

        (_peak[0], _peak[1], _peak[2]) = (red, green, blue);
    }

    public override long Quantize(double scale)
    {
        double red = scale * Corrections.Brightness * Corrections.Balance.Red;
        double green = scale * Corrections.Brightness * Corrections.Balance.Green;
        double blue = scale * Corrections.Brightness * Corrections.Balance.Blue;
        _gain = Corrections.AutoGain ? Gain.FromLevels(LevelFor(0, red), LevelFor(1, green), LevelFor(2, blue)) : Corrections.Gain;

        var sums = new ChannelSums(WriteChannel(0, RedSlot, red), WriteChannel(1, GreenSlot, green), WriteChannel(2, BlueSlot, blue), 0);
        if (!_hasGainWord)
        {
            return Power.Load(sums);
        }

        // Level n goes out as n - 1. The fourth nibble is reserved, but must be sent.
        Data[^2] = (byte)(((_gain.Red - 1) << 4) | (_gain.Green - 1));
        Data[^1] = (byte)((_gain.Blue - 1) << 4);
        return PowerModel.LoadAt(_gain, sums);
    }

    /// <summary>The lowest level, up to the cap, that carries a channel's peak.</summary>
    private int LevelFor(int channel, double share)
    {
        int cap = Corrections.Gain[channel];
        double needed = _peak[channel] / FullLight * share * Gain.MilliampsAt(cap);
        int level = 1;
        while (level < cap && needed > Gain.MilliampsAt(level) * (level < _previousGain[channel] ? StepDownBelow : 1))
        {
            level++;
        }

        return level;
    }

    private uint WriteChannel(int channel, int slot, double share)
    {
        double magnification = Gain.MilliampsAt(Corrections.Gain[channel]) / Gain.MilliampsAt(_gain[channel]);
        long factor = (long)((share * magnification * (1 << 24)) + 0.5);
        int[] light = _light;
        byte[] data = Data;
        uint sum = 0;
        for (int from = channel, to = 2 * slot; from < light.Length; from += 3, to += 6)
        {
            int value = Math.Min(ushort.MaxValue, (int)(((light[from] * factor) + (1L << 31)) >> 32));
            data[to] = (byte)(value >> 8);
            data[to + 1] = (byte)value;
            sum += (uint)value;
        }

        return sum;
    }
}
