using CsCheck;

namespace Sk68xx.Tests;

public class LitFloorTests
{
    [Theory]
    [InlineData("SK6803", "800080", "010001")]
    [InlineData("SK6803", "ff8000", "010000")]
    [InlineData("SK6803", "ffc000", "010100")]
    [InlineData("SK6803", "0a0a0a", "000000")]
    [InlineData("SKC6812", "00000080", "00000001")]
    [InlineData("SK9810", "000404", "000000010001")]
    public void The_dimmest_light_keeps_each_channel_that_has_half_the_strongest(string chip, string color, string shown)
    {
        var bench = new Bench(Chip.Find(chip), 1) { Strip = { Gamma = 2.2, Brightness = 1 / 1000.0, KeepsLit = true } };

        Assert.Equal([shown], bench.Show(color));
    }

    [Fact]
    public void What_is_lit_at_full_brightness_is_lit_at_any_other_and_within_the_budget()
    {
        Gen<Rgbw> color = Gen.Select(Any.Color, Gen.Int[0, 9], (c, dim) => Rgbw.From16Bit((ushort)(c.R >> dim), (ushort)(c.G >> dim), (ushort)(c.B >> dim)));
        Gen.Select(Any.Part, color.Array[1, 200], Gen.OneOfConst(1, 2.2, 2.8), Gen.Double[0.01, 1], Gen.Bool, Gen.Bool).Check(300, input =>
        {
            (Chip chip, Rgbw[] pixels, double gamma, double dial, bool balanced, bool limited) = input;
            var bench = new Bench(chip, pixels.Length) { Strip = { Gamma = gamma, FourthChannel = FourthChannelMode.Accurate, KeepsLit = true } };
            bench.Strip.WhiteBalance = balanced ? WhiteBalance.For(chip) : WhiteBalance.None;
            bench.Strip.SetPixels(pixels);
            bench.Strip.Show();
            Rgbw[] atFull = [.. bench.Leds.Pixels];

            double budget = bench.Strip.IdleMilliamps + (pixels.Length * (limited ? chip.Emitters.Sum(emitter => emitter.Milliamps) / 255 : 100));
            (bench.Strip.Brightness, bench.Strip.MaxMilliamps) = (dial * dial * dial, budget);
            bench.Strip.Show();

            Assert.All(atFull.Zip(bench.Leds.Pixels), pair => Assert.True(pair.First == Rgbw.Black || pair.Second != Rgbw.Black, $"{chip}: {pair.First}"));
            Assert.InRange(bench.Strip.EstimatedMilliamps, 0, budget + 1e-9);
        });
    }

    [Fact]
    public void The_budget_comes_first_and_brightness_0_is_dark()
    {
        // One step of red on each of these takes 100 × 3 mA / 255, or 1.18 mA.
        var bench = new Bench(Chip.Sk6803, 100) { Strip = { Brightness = 0.0001, KeepsLit = true, MaxMilliamps = 101.2 } };
        Assert.Equal(Rgbw.From8Bit(1, 0, 0), bench.ShowFilled(Rgbw.Parse("ff0000")));
        Assert.Equal(101.176, bench.Strip.EstimatedMilliamps, 3);

        bench.Strip.MaxMilliamps = 101.1;
        Assert.Equal(Rgbw.Black, bench.ShowFilled(Rgbw.Parse("ff0000")));

        (bench.Strip.MaxMilliamps, bench.Strip.Brightness) = (null, 0);
        Assert.Equal(Rgbw.Black, bench.ShowFilled(Rgbw.Parse("ff0000")));
    }

    [Fact]
    public void A_long_strip_whose_budget_only_just_pays_for_the_floor_keeps_it()
    {
        Gen.Bool.Array[400].Check(20, lit =>
        {
            var bench = new Bench(Chip.Sk6803, 400) { Strip = { KeepsLit = true, MaxMilliamps = 400 + ((lit.Count(on => on) + 0.5) * 3 / 255) } };

            Assert.Equal(lit.Select(on => on ? "010000" : "000000"), bench.Show([.. lit.Select(on => on ? "ff0000" : "000000")]));
        });
    }

    [Theory]
    [InlineData(0.0001, 1)]
    [InlineData(0.25 / 255, 4)]
    public void While_dithering_the_floor_is_one_frame_in_sixteen(double brightness, int litFrames)
    {
        var bench = new Bench(Chip.Sk6803, 20) { Strip = { Brightness = brightness, Dither = DitherMode.On, KeepsLit = true } };
        bench.Strip.Fill(Rgbw.White);

        string[][] frames = [.. Enumerable.Range(0, 16).Select(_ => bench.Show())];

        Assert.All(Enumerable.Range(0, 20), pixel => Assert.Equal(litFrames, frames.Count(frame => frame[pixel] == "010101")));
    }
}
