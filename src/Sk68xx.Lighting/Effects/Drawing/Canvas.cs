using static Sk68xx.Lighting.Fixed;

namespace Sk68xx.Lighting;

/// <summary>What an effect draws on, and all that it may know. A strip is a canvas one pixel high.</summary>
internal sealed class Canvas
{
    private Palette? _palette;
    private ColorRing _colors = ColorRing.White;

    public Canvas(Rgbw[] pixels, int width, int height, Segment segment, uint seed)
    {
        (Pixels, Width, Height, Segment) = (pixels, width, height, segment);
        Seed = Noise.Hash((int)seed, 1);
        FeatureSize = (int)Math.Sqrt(2 * Math.Max(width, height)) + 1;
        Grain = One / FeatureSize;

        Rows = Lanes(height, width, y => y * width, stride: 1);
        Upwards = height == 1 ? Rows : Lanes(width, height, x => Length - width + x, stride: -width);
        Downwards = height == 1 ? Lanes(1, width, _ => width - 1, stride: -1) : Lanes(width, height, x => x, stride: width);
    }

    /// <summary>Row by row. It may be longer than <see cref="Length"/>, and holds leftovers at the start of a frame.</summary>
    public Rgbw[] Pixels { get; }

    public int Width { get; }

    public int Height { get; }

    public int Length => Width * Height;

    /// <summary>The colours, palette and intensity to draw with.</summary>
    public Segment Segment { get; }

    public int Seed { get; }

    /// <summary>Microseconds since the effect started, at the middle speed. It runs faster or slower with the speed.</summary>
    public long Time { get; set; }

    /// <summary>Pixels for a wave or a cloud. A longer strip gets larger ones and more of them: 5 of 8 pixels, 25 of 300.</summary>
    public int FeatureSize { get; }

    /// <summary>A pixel's share of a feature.</summary>
    public int Grain { get; }

    /// <summary>From the top, each running left to right.</summary>
    public Lane[] Rows { get; }

    /// <summary>The columns, each running up from the ground. A strip is one column, standing on its first pixel.</summary>
    public Lane[] Upwards { get; }

    /// <summary>The same columns, each running down to the ground.</summary>
    public Lane[] Downwards { get; }

    /// <summary>The time as a phase, which gains One in each period.</summary>
    public int Phase(int periodMs)
    {
        long period = periodMs * 1000L;
        return (int)((Time / period * One) + (Time % period * One / period));
    }

    /// <summary>The segment's intensity, on a scale of the effect's choosing.</summary>
    public int Intensity(int least, int most) => least + ((most - least) * Segment.Intensity / byte.MaxValue);

    /// <summary>The segment's palette, or the effect's own if that is Default.</summary>
    public ColorRing Colors(Palette own)
    {
        Palette palette = Segment.Palette == PaletteCatalog.Default ? own : Segment.Palette;
        if (palette != _palette)
        {
            (_palette, _colors) = (palette, palette.For(Segment));
        }

        return _colors;
    }

    public void Fill(Rgbw color) => Pixels.AsSpan(0, Length).Fill(color);

    private Lane[] Lanes(int count, int length, Func<int, int> first, int stride)
    {
        return [.. Enumerable.Range(0, count).Select(index => new Lane(this, first(index), stride, length, index, count))];
    }
}
