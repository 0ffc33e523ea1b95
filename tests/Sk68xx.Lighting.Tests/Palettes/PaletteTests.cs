namespace Sk68xx.Lighting.Tests;

public class PaletteTests
{
    private static readonly Segment Colored = new(0, 1) { Primary = Rgbw.Parse("ff0000"), Secondary = Rgbw.Parse("00ff00"), Tertiary = Rgbw.Parse("000000ff") };

    [Fact]
    public void The_ids_that_presets_store_never_change()
    {
        string[] released =
        [
            "Default", "Primary", "Shades", "Two Colours", "Three Colours", "Rainbow", "Fire", "Ocean", "Aurora", "Dawn",
            "Sunset", "Forest", "Ice", "Lava", "Neon", "Rose", "Festive", "Pastel", "Autumn",
        ];

        Assert.Equal(released, PaletteCatalog.All.Names.Take(released.Length));
    }

    [Fact]
    public void Only_the_palettes_that_depend_on_the_effect_or_the_segment_have_no_swatch()
    {
        Assert.Equal(["Default", "Primary", "Shades", "Two Colours", "Three Colours"], PaletteCatalog.All.Where(palette => palette.Stops.Count == 0).Select(palette => palette.Name));
    }

    [Theory]
    [InlineData("Primary", "ff0000 ff0000 ff0000")]
    [InlineData("Two Colours", "00ff00 ff0000")]
    [InlineData("Three Colours", "000000ff 00ff00 ff0000")]
    [InlineData("Ice", "1830d0 2880ff 80d4ff f4fcff")]
    public void A_gradient_with_a_pixel_for_each_colour_shows_those_colours(string palette, string expected)
    {
        Rgbw[] colors = [.. expected.Split(' ').Select(Rgbw.Parse)];
        Segment segment = Colored with { Stop = colors.Length, Effect = EffectCatalog.All.Find("Gradient"), Palette = PaletteCatalog.All.Find(palette) };

        Assert.Equal(colors.Select(color => color.To8Bit()), new Film(segment).At(0).Select(pixel => pixel.To8Bit()));
    }

    [Theory]
    [InlineData("ff8000", "ff2000", "ffd3a6")] // 128/255 cubed is 32/255; 0.65 + 0.35 × 128/255 is 211/255.
    [InlineData("000080", "000080", "535380")]
    [InlineData("000000", "000000", "000000")]
    public void Shades_run_from_a_deeper_primary_to_a_paler_one(string primary, string deep, string pale)
    {
        ColorRing shades = Palette.Shades.For(Colored with { Primary = Rgbw.Parse(primary) });

        Assert.Equal(new[] { deep, primary, pale }.Select(hex => Rgbw.Parse(hex).To8Bit()), shades.Stops.Take(3).Select(stop => stop.To8Bit()));
    }

    [Fact]
    public void The_manual_gives_each_palette_its_id()
    {
        string manual = File.ReadAllText(Repository.PathTo("docs/effects.md"));

        Assert.All(PaletteCatalog.All, (palette, id) => Assert.Contains($"| {id} | {palette.Name} |", manual));
    }
}
