namespace Sk68xx.Network.Tests;

/// <summary>The dimmest setting still gives light, in the right hue, and the brightness works over its whole travel.</summary>
public class DimLightRuleTests
{
    [Theory]
    [InlineData("""{"bri":1,"seg":{"col":["800080"]}}""")]
    [InlineData("""{"seg":{"bri":1,"col":["800080"]}}""")]
    [InlineData("""{"bri":1,"seg":{"bri":1,"col":["800080"]}}""")]
    public void Purple_at_the_lowest_brightness_is_still_purple(string request)
    {
        using var bench = new Bench(Bench.White(gamma: 2.2));

        Assert.Equal([1, 0, 1], bench.Settle(request)[..3]);
    }

    [Fact]
    public void Any_colour_that_is_lit_at_full_brightness_keeps_its_strongest_emitter_and_gains_no_other()
    {
        Seeds.Check(400, random =>
        {
            var config = Bench.Any(random) with { MaxMilliamps = null };
            using var bench = new Bench(config with { Strip = config.Strip with { FourthChannel = FourthChannelMode.Manual } });
            double[] full = bench.Settle($$$"""{"seg":{"col":[{{{Bench.AnyColor(random)}}}]}}""")[..4];

            double[] dim = bench.Settle($$$"""{"bri":{{{AnyBrightness(random)}}},"seg":{"bri":{{{AnyBrightness(random)}}}}}""")[..4];

            Assert.Equal(full.Max() > 0, dim[Array.IndexOf(full, full.Max())] > 0);
            Assert.All(full.Zip(dim), pair => Assert.InRange(pair.Second, 0, pair.First + 0.01));
            Assert.Equal(dim.Max(), dim[Array.IndexOf(full, full.Max())], tolerance: 0.01);
        });
    }

    [Fact]
    public void Any_colour_stays_lit_in_any_white_mode_and_under_any_budget_that_can_pay_for_it()
    {
        Seeds.Check(400, random =>
        {
            using var bench = new Bench(Bench.Any(random));
            double full = bench.Settle($$$"""{"seg":{"col":[{{{Bench.AnyColor(random)}}}]}}""").Max();

            Assert.Equal(full > 0, bench.Settle($$$"""{"bri":{{{AnyBrightness(random)}}},"seg":{"bri":{{{AnyBrightness(random)}}}}}""").Max() > 0);
        });
    }

    // 200 mA of the 2700 that white draws is 18 steps.
    [Theory]
    [InlineData(false, 18, 18, 18)]
    [InlineData(true, 2, 9, 18)]
    public void A_long_strip_on_a_small_supply_dims_from_the_limit_if_asked(bool dimWithinBudget, int at32, int at128, int at255)
    {
        using var bench = new Bench(Bench.White(pixels: 300) with { MaxMilliamps = 500, DimWithinBudget = dimWithinBudget });

        Assert.Equal([at32, at128, at255], new[] { 32, 128, 255 }.Select(setting => bench.Settle($$"""{"bri":{{setting}}}""")[0]));
        Assert.True(bench.Rig.App.Loop.Statistics.IsLimiting);
    }

    [Fact]
    public void Within_any_budget_the_current_follows_the_brightness()
    {
        Seeds.Check(200, random =>
        {
            // A yellow or amber emitter runs out before full brightness, so its current is no straight line.
            var config = Bench.Any(random) with { DimWithinBudget = true };
            bool runsOut = config.Strip.Chip == Chip.Skc6812Yellow || config.Strip.Chip == Chip.Skc6812Amber;
            using var bench = new Bench(runsOut ? config with { Strip = config.Strip with { FourthChannel = FourthChannelMode.Manual } } : config);
            double[] full = bench.Settle($$$"""{"seg":{"fx":{{{8 * random.Next(2)}}},"col":[{{{Bench.AnyColor(random)}}}]}}""");
            double oneStep = bench.Milliamps([.. full.Select((_, i) => i % 4 < bench.Config.Strip.Chip.Emitters.Count ? 1.0 : 0)]);
            int setting = random.Next(1, 256);

            double dimmed = bench.Milliamps(bench.Settle($$"""{"bri":{{setting}}}"""));

            Assert.Equal(bench.Milliamps(full) * setting / 255, dimmed, tolerance: (3 * oneStep) + (0.03 * dimmed));
        });
    }

    private static int AnyBrightness(Random random) => random.Next(2) == 0 ? random.Next(1, 4) : random.Next(1, 256);
}
