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

    public Rgbw At(int place)
    {
        Rgbw color = default;
        Paint(ref color, place, One);
        return color;
    }

    /// <summary>Lays the colour at a place over a pixel. An opacity beyond 0 to One counts as the nearer of them.</summary>
    public void Paint(ref Rgbw target, int place, int opacity)
    {
        if (opacity <= 0)
        {
            return;
        }

        // Nearly every pixel passes through here. Mono is slow to pass and return structs, so it is all done in one go.
        int position = Fraction(place) * Count;
        int share = Fraction(position);
        int cover = opacity < One ? opacity : One;
        ref Rgbw from = ref Stops[Whole(position)];
        ref Rgbw to = ref Stops[Whole(position) + 1];
        target = Rgbw.From16Bit(
            (ushort)Mix(target.R, Mix(from.R, to.R, share), cover),
            (ushort)Mix(target.G, Mix(from.G, to.G, share), cover),
            (ushort)Mix(target.B, Mix(from.B, to.B, share), cover),
            (ushort)Mix(target.W, Mix(from.W, to.W, share), cover));
    }
}
