namespace Sk68xx.Lighting;

/// <summary>A run of pixels with an effect of its own. On a matrix, pixels count along the rows from the top left.</summary>
/// <param name="Start">Its first pixel.</param>
/// <param name="Stop">The pixel after its last.</param>
internal sealed record Segment(int Start, int Stop)
{
    public static Rgbw DefaultColor { get; } = Rgbw.From8Bit(255, 160, 60);

    public int Length => Stop - Start;

    public string Name { get; init; } = "";

    public bool On { get; init; } = true;

    public byte Brightness { get; init; } = 255;

    public Effect Effect { get; init; } = EffectCatalog.Solid;

    public byte Speed { get; init; } = 128;

    public byte Intensity { get; init; } = 128;

    public Palette Palette { get; init; } = Palette.Default;

    public Rgbw Primary { get; init; } = DefaultColor;

    public Rgbw Secondary { get; init; }

    public Rgbw Tertiary { get; init; }

    public bool Reverse { get; init; }

    public bool Mirror { get; init; }

    /// <summary>Whether buttons, and requests that name no segment, act on this one.</summary>
    public bool Selected { get; init; } = true;

    /// <summary>Moves segments to a strip of another length. One that reached the old end reaches the new one.</summary>
    public static IReadOnlyList<Segment> Fit(IReadOnlyList<Segment> segments, int fromPixels, int toPixels)
    {
        Segment[] fitted =
        [
            .. segments
                .Where(segment => segment.Start < toPixels)
                .Select(segment => segment.Stop == fromPixels || segment.Stop > toPixels ? segment with { Stop = toPixels } : segment),
        ];
        return fitted.Length > 0 ? fitted : [segments[0] with { Start = 0, Stop = toPixels }];
    }
}
