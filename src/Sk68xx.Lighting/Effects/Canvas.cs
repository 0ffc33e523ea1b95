namespace Sk68xx.Lighting;

/// <summary>What an effect draws on, and all that it may know. A strip is a canvas one pixel high.</summary>
internal sealed class Canvas(Rgbw[] pixels, int width, int height, Segment segment, uint seed)
{
    /// <summary>Row by row. It may be longer than <see cref="Length"/>, and holds leftovers at the start of a frame.</summary>
    public Rgbw[] Pixels => pixels;

    public int Width => width;

    public int Height => height;

    public int Length => width * height;

    /// <summary>The colours, palette and intensity to draw with.</summary>
    public Segment Segment => segment;

    public uint Seed => seed;

    /// <summary>Microseconds since the effect started, at the middle speed. It runs faster or slower with the speed.</summary>
    public long Time { get; set; }
}
