namespace Sk68xx.Lighting;

internal static class PaletteCatalog
{
    /// <summary>Lets each effect use the colours that suit it.</summary>
    public static Palette Default { get; } = new("Default", segment => [segment.Primary]);

    public static Palette Primary { get; } = new("Primary", segment => [segment.Primary]);

    public static Palette Shades { get; } = new("Shades", segment => [Tints.Deep(segment.Primary), segment.Primary, Tints.Pale(segment.Primary)]);

    public static Palette TwoColors { get; } = new("Two Colours", segment => [segment.Secondary, segment.Primary]);

    public static Palette ThreeColors { get; } = new("Three Colours", segment => [segment.Tertiary, segment.Secondary, segment.Primary]);

    public static Palette Rainbow { get; } = new("Rainbow", "ff0000 ff8000 ffe000 00ff00 00ffb0 00b0ff 0000ff 9000ff ff00b0");

    public static Palette Fire { get; } = new("Fire", "900400 f02800 ff7000 ffb418 ffeca0");

    public static Palette Ocean { get; } = new("Ocean", "041470 0038c0 0078e0 00c4d0 d0fff8");

    public static Palette Aurora { get; } = new("Aurora", "20ff50 00f090 00b0d0 6040f0 e020b0");

    public static Palette Dawn { get; } = new("Dawn", "381078 b01848 ff4810 ff9830 ffe0b0");

    public static Palette Sunset { get; } = new("Sunset", "4010b0 b010a0 ff2850 ff7018 ffc030");

    public static Palette Forest { get; } = new("Forest", "045820 10a018 70d810 e0ff38");

    public static Palette Ice { get; } = new("Ice", "1830d0 2880ff 80d4ff f4fcff");

    public static Palette Lava { get; } = new("Lava", "38045c 900448 f01810 ff6800 ffb820");

    public static Palette Neon { get; } = new("Neon", "6010ff ff10c0 ff7020 f0f020 10f0c0 1080ff");

    public static Palette Rose { get; } = new("Rose", "900020 ff0820 ff3860 ffa0b0");

    public static Palette Festive { get; } = new("Festive", "ff1008 10e020 ffa010 1848ff ff30a0");

    public static Palette Pastel { get; } = new("Pastel", "b090ff ff98c8 ffc890 a8ffb8 98dcff");

    public static Palette Autumn { get; } = new("Autumn", "801408 d03808 f07810 a08810 ffc038");

    /// <summary>A palette's place here is its id, which presets store. Add at the end, and never remove or reorder.</summary>
    public static Catalog<Palette> All { get; } = new(
        palette => palette.Name,
        [
            Default, Primary, Shades, TwoColors, ThreeColors, Rainbow, Fire, Ocean, Aurora, Dawn,
            Sunset, Forest, Ice, Lava, Neon, Rose, Festive, Pastel, Autumn,
        ]);
}
