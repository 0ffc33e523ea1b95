using System.Runtime.CompilerServices;

namespace Sk68xx;

/// <summary>
/// Turns a channel's value into light. It interpolates between 1025 points: 4 KB that stay in the board's cache, and
/// at the usual gammas within a tenth of a 16-bit step of the true curve.
/// </summary>
internal sealed unsafe class GammaCurve
{
    private const int SegmentBits = 6;

    // Light in 256ths of a 16-bit step.
    private readonly int[] _points = new int[(65_536 >> SegmentBits) + 1];

    public GammaCurve(double gamma)
    {
        Gamma = gamma;
        for (int i = 0; i < _points.Length; i++)
        {
            _points[i] = (int)Math.Round(Math.Pow((i << SegmentBits) / 65_535.0, gamma) * 65_535 * 256);
        }
    }

    public static GammaCurve Linear { get; } = new(1);

    public double Gamma { get; }

    /// <summary>The light of a value, in 256ths of a 16-bit step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Fine(int value)
    {
        int low = _points[value >> SegmentBits];
        return low + (((_points[(value >> SegmentBits) + 1] - low) * (value & ((1 << SegmentBits) - 1))) >> SegmentBits);
    }

    /// <summary>Converts pixels to 16-bit light, and adds up their red, green and blue.</summary>
    public ChannelSums Apply(Rgbw[] pixels, Rgbw[] light, bool withFourth)
    {
        uint red = 0;
        uint green = 0;
        uint blue = 0;
        fixed (Rgbw* first = pixels, firstLight = light)
        fixed (int* points = _points)
        {
            var target = (ushort*)firstLight;
            var end = (ushort*)(first + Math.Min(pixels.Length, light.Length));
            for (var source = (ushort*)first; source < end; source += 4, target += 4)
            {
                red += target[0] = Light(points, source[0]);
                green += target[1] = Light(points, source[1]);
                blue += target[2] = Light(points, source[2]);
                if (withFourth)
                {
                    target[3] = Light(points, source[3]);
                }
            }
        }

        return new ChannelSums(red, green, blue, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ushort Light(int* points, int value)
    {
        int* point = points + (value >> SegmentBits);
        return (ushort)((point[0] + (((point[1] - point[0]) * (value & ((1 << SegmentBits) - 1))) >> SegmentBits) + 128) >> 8);
    }
}
