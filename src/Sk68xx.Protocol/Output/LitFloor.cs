namespace Sk68xx;

/// <summary>
/// Keeps a dimmed colour from rounding to black. If a pixel is lit at full level, its strongest channel gets at least
/// one step, and so does each channel with half that light or more. It judges the pixels before gamma, which keeps their order.
/// </summary>
internal sealed unsafe class LitFloor(PixelFormat format, Corrections corrections)
{
    private readonly int[] _slots = format.Slots();

    // What a channel's value counts for after white balance, in 32768ths. Without a fourth emitter, W counts for nothing.
    private readonly uint[] _weights = new uint[4];
    private WhiteBalance? _balance;
    private double _gamma;
    private uint _lit;
    private uint _half;

    /// <summary>Raises the steps in a frame's data, and returns how many it added.</summary>
    public ChannelSums Raise(Rgbw[] pixels, byte[] data, double level)
    {
        if (_balance != corrections.Balance || _gamma != corrections.Curve.Gamma)
        {
            Weigh(corrections.Balance, corrections.Curve.Gamma);
        }

        // Dithering already shows a sixteenth of a step, by lighting a pixel on one frame in sixteen. That is the floor then.
        bool dithers = corrections.Dither.IsActive && format.BitsPerChannel == 8;
        int first = dithers ? corrections.Dither.FirstToRoundUp : 0;
        int stride = dithers ? Dither.Period : 1;
        int channelBytes = format.BitsPerChannel / 8;
        int pixelBytes = format.BitsPerPixel / 8;
        uint oneStep = Weighted(Math.Min(1, 1 / (level * format.FullScale)));
        uint* added = stackalloc uint[4] { 0, 0, 0, 0 };
        fixed (Rgbw* source = pixels)
        fixed (byte* target = data)
        {
            ushort* end = (ushort*)(source + pixels.Length);
            for (var pixel = (ushort*)(source + first); (pixel = NextDim(pixel, end, 4 * stride, oneStep, out uint strongest)) < end; pixel += 4 * stride)
            {
                uint half = (strongest >> 15) * _half;
                byte* lowBytes = target + ((int)((byte*)pixel - (byte*)source) >> 3) * pixelBytes + channelBytes - 1;
                for (int channel = 0; channel < _slots.Length; channel++)
                {
                    byte* step = lowBytes + (_slots[channel] * channelBytes);
                    if (*step == 0 && pixel[channel] * _weights[channel] >= half)
                    {
                        *step = 1;
                        added[channel]++;
                    }
                }
            }
        }

        return new ChannelSums(added[0], added[1], added[2], added[3]);
    }

    /// <summary>Skips the pixels that have a whole step, and those that are black at full level.</summary>
    private ushort* NextDim(ushort* pixel, ushort* end, int stride, uint oneStep, out uint strongest)
    {
        (uint red, uint green, uint blue, uint fourth) = (_weights[0], _weights[1], _weights[2], _weights[3]);
        for (; pixel < end; pixel += stride)
        {
            if (pixel[0] * red >= oneStep || (((uint*)pixel)[0] | ((uint*)pixel)[1]) == 0 || pixel[2] * blue >= oneStep || pixel[1] * green >= oneStep)
            {
                continue;
            }

            strongest = Math.Max(Math.Max(pixel[0] * red, pixel[1] * green), Math.Max(pixel[2] * blue, pixel[3] * fourth));
            if (strongest >= _lit && strongest < oneStep)
            {
                return pixel;
            }
        }

        strongest = 0;
        return end;
    }

    private void Weigh(WhiteBalance balance, double gamma)
    {
        (_balance, _gamma) = (balance, gamma);
        for (int channel = 0; channel < _slots.Length; channel++)
        {
            _weights[channel] = (uint)(Math.Pow(balance[channel], 1 / gamma) * 32_768);
        }

        // A hair under half a step, since gamma's own rounding can carry that up.
        _lit = Weighted(0.498 / format.FullScale);
        _half = (uint)(Math.Pow(0.5, 1 / gamma) * 32_768);
    }

    /// <summary>The weighted value that gives a share of full light.</summary>
    private uint Weighted(double light) => (uint)(Math.Pow(light, 1 / _gamma) * 65_535 * 32_768) + 1;
}
