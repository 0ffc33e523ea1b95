using CsCheck;

namespace Sk68xx.Tests;

public class GainTests
{
    [Fact]
    public void Every_frame_carries_level_4_unless_told_otherwise()
    {
        var bench = new Bench(Chip.Sk9810, 2);
        Assert.Equal(Gain.FromLevel(16), bench.Leds.Gain);

        bench.Show();
        bench.Show();

        Assert.Equal(Gain.FromLevel(4), bench.Leds.Gain);
        Assert.Empty(bench.Leds.Violations);
    }

    [Fact]
    public void A_level_above_4_needs_the_heat_risk_accepted()
    {
        using var strip = new Strip(new VirtualStrip(Chip.Sk9810, 1), Bench.PlanFor(Chip.Sk9810), 1);

        string message = Assert.Throws<ArgumentOutOfRangeException>(() => strip.Gain = Gain.FromLevels(4, 5, 4)).Message;

        Assert.Contains("overheat", message);
        Assert.Contains("AcceptHeatRiskAboveGainLevel4", message);
        Assert.Equal(Gain.FromLevel(4), strip.Gain);
    }

    [Fact]
    public void A_part_without_gain_refuses_one()
    {
        Strip strip = new Bench(Chip.Sk6812, 1).Strip;

        Assert.Throws<InvalidOperationException>(() => strip.Gain = Gain.FromLevel(2));
        Assert.Throws<InvalidOperationException>(() => strip.AutoGain = true);
    }

    [Fact]
    public void Auto_gain_takes_the_lowest_level_for_each_channel_and_keeps_the_light()
    {
        Bench bench = Auto();

        // Of level 4's 2 mA these need 0.2, 0.8 and 2 mA: levels 1 (0.25), 2 (0.85) and 4.
        Rgbw sent = bench.ShowFilled(Rgbw.From16Bit(6554, 26_214, 65_535));

        Assert.Equal(Gain.FromLevels(1, 2, 4), bench.Leds.Gain);
        Assert.Equal((6554 * 8, 61_680, 65_535), (sent.R, sent.G, sent.B));
    }

    [Fact]
    public void At_any_cap_a_magnified_value_is_the_nearest_step_to_its_true_light()
    {
        Gen.Select(Gen.UShort, Gen.Double[0, 1], Gen.Int[1, 16]).Check(1000, input =>
        {
            (ushort red, double dial, int cap) = input;
            Bench bench = Auto();
            (bench.Strip.Gain, bench.Strip.Brightness) = (Gain.FromLevel(cap), dial * dial);

            Rgbw sent = bench.ShowFilled(Rgbw.From16Bit(red, 0, 0));

            Assert.Equal(red * dial * dial * Gain.MilliampsAt(cap) / Gain.MilliampsAt(bench.Leds.Gain.Value.Red), sent.R, 0.51);
        });
    }

    [Fact]
    public void A_dim_scene_gets_steps_8_times_finer()
    {
        Assert.Equal((64, 8), (DistinctLevels(Auto()), DistinctLevels(new Bench(Chip.Sk9810, 1))));

        static int DistinctLevels(Bench bench)
        {
            bench.Strip.Brightness = 1 / 8.0;
            return Enumerable.Range(1004, 64).Select(value => bench.ShowFilled(Rgbw.From16Bit((ushort)value, 0, 0)).R).Distinct().Count();
        }
    }

    [Fact]
    public void A_peak_that_wavers_at_a_levels_edge_does_not_make_it_hunt()
    {
        Bench bench = Auto();

        // Level 1 carries up to an eighth of level 4: 8191.
        int[] levels = [.. new ushort[] { 8100, 8300, 8100, 8300, 8000, 7000 }.Select(red =>
        {
            bench.ShowFilled(Rgbw.From16Bit(red, 0, 0));
            return bench.Leds.Gain.Value.Red;
        })];

        Assert.Equal([1, 2, 2, 2, 2, 1], levels);
    }

    [Fact]
    public void Auto_gain_never_passes_a_cap_that_is_lowered()
    {
        Bench bench = Auto();
        bench.ShowFilled(Rgbw.White);

        bench.Strip.Gain = Gain.FromLevels(1, 2, 3);

        Assert.Equal(Rgbw.White, bench.ShowFilled(Rgbw.White));
        Assert.Equal(Gain.FromLevels(1, 2, 3), bench.Leds.Gain);
    }

    private static Bench Auto() => new(Chip.Sk9810, 1) { Strip = { AutoGain = true } };
}
