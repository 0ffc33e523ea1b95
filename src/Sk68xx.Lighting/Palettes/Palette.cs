namespace Sk68xx.Lighting;

internal sealed class Palette(string name, params Rgbw[] stops)
{
    public string Name => name;

    /// <summary>Its colours, evenly spaced, for a swatch. Empty where they depend on the effect or the segment.</summary>
    public IReadOnlyList<Rgbw> Stops => stops;
}
