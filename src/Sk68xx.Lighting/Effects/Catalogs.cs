namespace Sk68xx.Lighting;

/// <summary>The effects and palettes of one light: the built-in ones, followed by its app's own.</summary>
internal sealed class Catalogs(Catalog<Effect> effects, Catalog<Palette> palettes)
{
    public static Catalogs BuiltIn { get; } = new(EffectCatalog.All, PaletteCatalog.All);

    public Catalog<Effect> Effects => effects;

    public Catalog<Palette> Palettes => palettes;
}
