using System.Runtime.CompilerServices;

namespace Sk68xx;

/// <summary>
/// Turns a channel's value into light. The curve is 1024 straight lines: 8 KB that fit the board's cache, and at the
/// usual gammas within a tenth of a 16-bit step of the truth.
/// </summary>
internal sealed unsafe class GammaCurve
{
    private const int SegmentBits = 6;
    private const int FractionBits = 14;
    private const int Half = 1 << (FractionBits - 1);

    // Each line's slope, then its height at 0 plus a half for rounding. The height may wrap, and so does the product
    // that is added to it.
    private readonly uint[] _lines = new uint[2 * (65_536 >> SegmentBits)];

    public GammaCurve(double gamma)
    {
        Gamma = gamma;
        long start = 0;
        for (int line = 0; line < _lines.Length / 2; line++)
        {
            long end = (long)Math.Round(Math.Pow(((line + 1) << SegmentBits) / 65_535.0, gamma) * 65_535 * (1 << FractionBits));
            long slope = (end - start) >> SegmentBits;
            _lines[2 * line] = (uint)slope;
            _lines[(2 * line) + 1] = (uint)(start - (slope * (line << SegmentBits)) + Half);
            start = end;
        }
    }

    public static GammaCurve Linear { get; } = new(1);

    public double Gamma { get; }

    /// <summary>The light of a value, in 256ths of a 16-bit step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Fine(uint value)
    {
        uint line = 2 * (value >> SegmentBits);
        return (int)(((_lines[line] * value) + _lines[line + 1] - Half) >> (FractionBits - 8));
    }

    /// <summary>Converts pixels to 16-bit light, and adds up each channel. Without a fourth, W is left alone.</summary>
    public ChannelSums Apply(Rgbw[] pixels, Rgbw[] light, bool withFourth)
    {
        int count = Math.Min(pixels.Length, light.Length);
        fixed (Rgbw* first = pixels, firstLight = light)
        fixed (uint* lines = _lines)
        {
            var source = (ushort*)first;
            var target = (ushort*)firstLight;
            return new ChannelSums(
                ApplyToChannel(lines, source, target, count),
                ApplyToChannel(lines, source + 1, target + 1, count),
                ApplyToChannel(lines, source + 2, target + 2, count),
                withFourth ? ApplyToChannel(lines, source + 3, target + 3, count) : 0);
        }
    }

    private static uint ApplyToChannel(uint* lines, ushort* source, ushort* target, int count)
    {
        uint sum = 0;
        for (; count >= 2; count -= 2, source += 8, target += 8)
        {
            uint first = Light(lines, source[0]);
            uint second = Light(lines, source[4]);
            target[0] = (ushort)first;
            target[4] = (ushort)second;
            sum += first + second;
        }

        return count == 0 ? sum : sum + (*target = (ushort)Light(lines, *source));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Light(uint* lines, uint value)
    {
        uint* line = lines + (2 * (value >> SegmentBits));
        return ((line[0] * value) + line[1]) >> FractionBits;
    }
}
