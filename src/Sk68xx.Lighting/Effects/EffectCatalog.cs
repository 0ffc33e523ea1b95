namespace Sk68xx.Lighting;

internal static class EffectCatalog
{
    public static Effect Solid { get; } = new Solid();

    public static Effect Rainbow { get; } = new Rainbow();

    /// <summary>An effect's place here is its id, which presets store. Add at the end, and never remove or reorder.</summary>
    public static Catalog<Effect> All { get; } = new(
        effect => effect.Name,
        [
            Solid,
            Rainbow,
        ]);
}
