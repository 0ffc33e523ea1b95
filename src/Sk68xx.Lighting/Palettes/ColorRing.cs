using System.Runtime.CompilerServices;
using static Sk68xx.Lighting.Fixed;

namespace Sk68xx.Lighting;

/// <summary>A palette ready to paint with: its colours evenly spaced round one turn, the last fading back to the first.</summary>
internal sealed class ColorRing(Rgbw[] colors)
{
    private readonly int _lastPlace = One * (colors.Length - 1) / colors.Length;

    public static ColorRing White { get; } = new([Rgbw.White]);

    public int Count { get; } = colors.Length;

    /// <summary>The colours, and then the first again.</summary>
    public Rgbw[] Stops { get; } = [.. colors, colors[0]];

    /// <summary>The place of the nth colour, counting round and round.</summary>
    public int PlaceOf(int n) => n % Count * One / Count;

    /// <summary>The place for a level: the first colour at 0 or less, and the last at One or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Shade(int level) => Times(Clamp(level), _lastPlace);
}
