namespace Sk68xx.Lighting;

internal static class PaletteCatalog
{
    /// <summary>Lets each effect use the colours that suit it.</summary>
    public static Palette Default { get; } = new("Default");

    /// <summary>A palette's place here is its id, which presets store. Add at the end, and never remove or reorder.</summary>
    public static Catalog<Palette> All { get; } = new(palette => palette.Name, [Default]);
}
