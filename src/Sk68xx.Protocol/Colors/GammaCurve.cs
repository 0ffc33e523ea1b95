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

    public bool IsLinear => Gamma == 1;

    /// <summary>Converts one channel of some pixels to 16-bit light, and adds that up.</summary>
    public uint Apply(ushort* source, ushort* target, int count)
    {
        fixed (uint* lines = _lines)
        {
            return Apply(lines, source, target, target + (4 * count));
        }
    }

    /// <summary>The same, but the light is in 256ths of a 16-bit step, and lies side by side. The sum is in whole steps.</summary>
    public uint ApplyFinely(ushort* source, uint* target, int count)
    {
        fixed (uint* lines = _lines)
        {
            return ApplyFinely(lines, source, target, target + count);
        }
    }

    private static uint Apply(uint* lines, ushort* source, ushort* target, ushort* end)
    {
        uint sum = 0;
        for (; target + 12 < end; source += 16, target += 16)
        {
            sum += Convert(lines, source, target) + Convert(lines, source + 4, target + 4)
                + Convert(lines, source + 8, target + 8) + Convert(lines, source + 12, target + 12);
        }

        for (; target < end; source += 4, target += 4)
        {
            sum += Convert(lines, source, target);
        }

        return sum;
    }

    private static uint ApplyFinely(uint* lines, ushort* source, uint* target, uint* end)
    {
        uint sum = 0;
        for (; target < end; source += 4, target++)
        {
            sum += ConvertFinely(lines, source, target);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Convert(uint* lines, ushort* source, ushort* target)
    {
        uint light = Height(lines, *source) >> FractionBits;
        *target = (ushort)light;
        return light;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint ConvertFinely(uint* lines, ushort* source, uint* target)
    {
        uint height = Height(lines, *source);
        *target = (height - Half) >> (FractionBits - 8);
        return height >> FractionBits;
    }

    // The value is an int, because offsetting a pointer by a uint is a 64-bit multiplication: a slow call on the board.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Height(uint* lines, int value)
    {
        var line = (uint*)((ulong*)lines + (value >> SegmentBits));
        return (line[0] * (uint)value) + line[1];
    }
}
