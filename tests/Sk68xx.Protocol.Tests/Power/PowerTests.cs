using CsCheck;

namespace Sk68xx.Tests;

public class PowerTests
{
    private static readonly double[] GainMilliamps = [0.25, 0.85, 1.4, 2.0, 2.6, 3.15, 3.75, 4.35, 4.9, 5.5, 6.1, 6.65, 7.25, 7.85, 8.4, 9.0];

    [Theory]
    [InlineData("SK6803", "ffffff", 10 * (9 + 1))]
    [InlineData("SK6812", "ff0033", 10 * (12 + 2.4 + 0.25))]
    [InlineData("SKC6812", "000000ff", 10 * (16.5 + 0.29))]
    [InlineData("SK9810", "ffffffffffff", 10 * (6 + 0.13))]
    public void The_estimate_is_the_datasheets_sum(string chip, string color, double milliamps)
    {
        var bench = new Bench(Chip.Find(chip), 10) { Strip = { MaxMilliamps = milliamps } };

        Assert.Equal(Rgbw.Parse(color), bench.ShowFilled(Rgbw.Parse(color)));
        Assert.Equal(milliamps, bench.Strip.EstimatedMilliamps, 6);
        Assert.False(bench.Strip.IsLimiting);
    }

    [Theory]
    [InlineData(1, 60, 1500)]
    [InlineData(129, 400, 300)]
    public void No_decoded_frame_of_any_part_is_over_budget_and_a_limited_one_uses_95_percent(int shortest, int longest, int cases)
    {
        int judgedForUse = 0;
        Gen<Rgbw[]> frames = Gen.OneOf(
            Any.Color.Array[shortest, longest],
            Gen.Select(Any.Color, Gen.Int[shortest, longest], (color, count) => Enumerable.Repeat(color, count).ToArray()),
            Any.Color.Select(color => Rgbw.From16Bit(color.R, color.G, color.B)).Array[shortest, longest],
            Gen.Select(Any.Color.Array[2, 9], Gen.Int[shortest, longest], (few, count) => Enumerable.Range(0, count).Select(i => few[i % few.Length]).ToArray()));
        Gen<(double, DitherMode, FourthChannelMode, int, bool)> settings =
            Gen.Select(Gen.OneOfConst(1, 2.2), Gen.OneOfConst(DitherMode.On, DitherMode.Off), Gen.Enum<FourthChannelMode>(), Gen.Int[1, 16], Gen.Bool);

        Gen.Select(Any.Part, frames, settings, Gen.Int[0, 1000]).Check(cases, input =>
        {
            (Chip chip, Rgbw[] pixels, (double gamma, DitherMode dither, FourthChannelMode fourth, int level, bool auto), int dial) = input;
            var bench = new Bench(chip, pixels.Length) { Strip = { Gamma = gamma, Dither = dither, FourthChannel = fourth } };
            if (chip.Format.HasGainWord)
            {
                (bench.Strip.Gain, bench.Strip.AutoGain) = (Gain.FromLevel(level), auto);
            }

            double lit = pixels.Length * 20 * Math.Pow(dial / 1000.0, 3);
            double budget = bench.Strip.IdleMilliamps + lit;
            bench.Strip.MaxMilliamps = budget;
            bench.Strip.SetPixels(pixels);
            for (int frame = 0; frame < 3; frame++)
            {
                bench.Strip.Show();
                double drawn = Milliamps(chip, bench.Leds);
                Assert.InRange(drawn, 0, budget + 1e-6);
                Assert.Equal(drawn, bench.Strip.EstimatedMilliamps, 1e-6);

                // Either 95% is used, or one more step on every channel would be too much.
                double oneStep = pixels.Length * chip.Emitters.Sum(emitter => emitter.Milliamps) / (chip.Format.BitsPerChannel == 8 ? 255 : 65_535);
                Assert.True(!bench.Strip.IsLimiting || drawn >= 0.95 * budget || drawn + oneStep > budget, $"{chip}: {drawn} of {budget} mA");
                judgedForUse += bench.Strip.IsLimiting && oneStep < 0.05 * budget ? 1 : 0;
            }
        });

        Assert.True(judgedForUse > cases * 2 / 3);
    }

    [Theory]
    [InlineData("SK6803", "ffffff", 300 * (9 + 1))]
    [InlineData("SKC6812", "000000ff", 300 * (16.5 + 0.29))]
    public void A_long_frame_that_exactly_fits_is_not_dimmed(string chip, string color, double milliamps)
    {
        var bench = new Bench(Chip.Find(chip), 300) { Strip = { Gamma = 2.2, MaxMilliamps = milliamps } };

        Assert.Equal(Rgbw.Parse(color), bench.ShowFilled(Rgbw.Parse(color)));
        Assert.False(bench.Strip.IsLimiting);
    }

    [Fact]
    public void A_frame_is_limited_only_if_it_would_be_over_the_budget()
    {
        Gen.Select(Any.Part, Any.Color.Select(color => Rgbw.From16Bit(color.R, color.G, color.B)).Array[1, 300], Gen.Enum<FourthChannelMode>(), Gen.Double[0, 1]).Check(200, input =>
        {
            (Chip chip, Rgbw[] pixels, FourthChannelMode fourth, double brightness) = input;
            var bench = new Bench(chip, pixels.Length) { Strip = { FourthChannel = fourth, Brightness = brightness } };
            bench.Strip.SetPixels(pixels);
            bench.Strip.Show();

            bench.Strip.MaxMilliamps = bench.Strip.EstimatedMilliamps + 1e-5;
            bench.Strip.Show();

            Assert.False(bench.Strip.IsLimiting);
            Assert.Equal(bench.Output.Writes[0], bench.Output.Writes[1]);
        });
    }

    [Fact]
    public void The_limiter_dims_every_pixel_and_channel_alike()
    {
        // 3 mA × (1 + 0.8 + 0.4 + 0.2) is 7.2 mA of light, so this budget allows half.
        var bench = new Bench(Chip.Sk6803, 2) { Strip = { MaxMilliamps = 2 + 3.6 } };

        bench.Show("ffcc00", "006633");

        double[] shares = [bench.Leds.Pixels[0].R / 65_535.0, bench.Leds.Pixels[0].G / 52_428.0, bench.Leds.Pixels[1].G / 26_214.0, bench.Leds.Pixels[1].B / 13_107.0];
        Assert.All(shares, share => Assert.InRange(share, 0.485, 0.5));
        Assert.True(bench.Strip.IsLimiting);
    }

    [Fact]
    public void White_alone_is_limited()
    {
        var bench = new Bench(Chip.Skc6812NeutralWhite, 100) { Strip = { MaxMilliamps = 500 } };

        bench.ShowFilled(Rgbw.From8Bit(0, 0, 0, 255));

        Assert.InRange(Milliamps(Chip.Skc6812NeutralWhite, bench.Leds), 475, 500);
    }

    [Fact]
    public void A_fill_is_limited_just_as_pixels_set_one_by_one()
    {
        var bench = new Bench(Chip.Sk6812, 50) { Strip = { MaxMilliamps = 300 } };
        bench.ShowFilled(Rgbw.White);
        bench.Strip.Clear();
        for (int i = 0; i < 50; i++)
        {
            bench.Strip[i] = Rgbw.White;
        }

        bench.Show();

        Assert.Equal(bench.Output.Writes[0], bench.Output.Writes[1]);
        Assert.InRange(Milliamps(Chip.Sk6812, bench.Leds), 285, 300);
    }

    [Fact]
    public void A_budget_below_the_idle_current_is_reported_and_the_old_one_stays()
    {
        var bench = new Bench(Chip.Sk6803, 600) { Strip = { MaxMilliamps = 1000 } };

        Assert.Contains("already draw 600 mA", Assert.Throws<ArgumentOutOfRangeException>(() => bench.Strip.MaxMilliamps = 500).Message);
        bench.ShowFilled(Rgbw.White);
        Assert.InRange(Milliamps(Chip.Sk6803, bench.Leds), 950, 1000);
    }

    private static double Milliamps(Chip chip, VirtualStrip leds)
    {
        double[] full = leds.Gain is { } gain
            ? [GainMilliamps[gain.Red - 1], GainMilliamps[gain.Green - 1], GainMilliamps[gain.Blue - 1], 0]
            : [.. chip.Emitters.Select(emitter => emitter.Milliamps), 0];
        return leds.Pixels.Sum(p => chip.IdleMilliamps + (((p.R * full[0]) + (p.G * full[1]) + (p.B * full[2]) + (p.W * full[3])) / 65_535));
    }
}
