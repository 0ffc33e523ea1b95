namespace Sk68xx.Lighting.Tests;

public class EffectCatalogTests
{
    [Fact]
    public void The_ids_that_presets_store_never_change()
    {
        string[] released =
        [
            "Solid", "Rainbow", "Breathe", "Candle", "Sunrise", "Aurora", "Ocean", "Lava", "Gradient", "Fairy Lights",
            "Heartbeat", "Comet", "Chase", "Scanner", "Wipe", "Meteor", "Bounce", "Pendulums", "Bricks", "Twinkle",
            "Sparkle", "Fireflies", "Fire", "Rain", "Storm", "Fireworks", "Plasma", "Ripples", "Spiral", "Wiring Test",
            "Text",
        ];

        Assert.Equal(released, EffectCatalog.All.Names.Take(released.Length));
    }

    [Fact]
    public void Each_effect_is_found_by_its_name_however_it_is_written()
    {
        Assert.All(EffectCatalog.All, effect => Assert.Same(effect, EffectCatalog.All.Find(effect.Name.ToUpperInvariant().Replace(' ', '-'))));
    }

    [Fact]
    public void No_two_effects_look_alike_even_in_the_same_colours()
    {
        var samples = EffectCatalog.All.Names.ToDictionary(name => name, name => new Film(Film.Playing(name, 30) with { Palette = Palette.Fire }).Sample());

        var alike = samples.SelectMany(a => samples.Where(b => string.CompareOrdinal(a.Key, b.Key) < 0 && Film.MeanStep(a.Value, b.Value) < 0.1).Select(b => $"{a.Key} and {b.Key}"));

        Assert.Empty(alike);
    }

    [Fact]
    public void The_manual_gives_each_effect_its_id_and_controls()
    {
        string manual = File.ReadAllText(Repository.PathTo("docs/effects.md"));

        Assert.All(EffectCatalog.All, (effect, id) =>
        {
            string intensity = effect.Controls.HasFlag(EffectControls.Intensity) ? effect.IntensityLabel : "-";
            string others = (effect.Controls & ~EffectControls.Intensity).ToString().ToLowerInvariant();
            Assert.Contains($"| {id} | {effect.Name} | {intensity} | {others} |", manual);
        });
    }
}
