namespace Sk68xx.Lighting;

/// <summary>Colours for an effect to draw with. They run from deep to bright, for effects that show heat or height.</summary>
internal sealed class Palette
{
    private readonly Func<Segment, Rgbw[]> _colors;

    /// <summary>Fixed colours, as hex with spaces between.</summary>
    public Palette(string name, string colors)
    {
        Rgbw[] stops = [.. colors.Split(' ').Select(Rgbw.Parse)];
        (Name, Stops, _colors) = (name, stops, _ => stops);
    }

    /// <summary>Colours made from a segment's own.</summary>
    public Palette(string name, Func<Segment, Rgbw[]> colors) => (Name, Stops, _colors) = (name, [], colors);

    public string Name { get; }

    /// <summary>Its colours, evenly spaced, for a swatch. Empty where they depend on the effect or the segment.</summary>
    public IReadOnlyList<Rgbw> Stops { get; }

    public ColorRing For(Segment segment) => new(_colors(segment));

    public override string ToString() => Name;
}
