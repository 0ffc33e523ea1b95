namespace Sk68xx.Tests;

public class StripTests
{
    [Fact]
    public void Setting_one_pixel_of_a_new_strip_sends_all_and_lights_one()
    {
        var bench = new Bench(Chip.Sk6812, 10);
        bench.Strip[5] = Rgbw.From8Bit(255, 0, 0);

        Assert.Equal(Enumerable.Range(0, 10).Select(i => i == 5 ? "ff0000" : "000000"), bench.Show());
        Assert.Equal(10, bench.Leds.PixelsInLastFrame);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(3)]
    public void An_index_outside_the_strip_throws_and_changes_nothing(int index)
    {
        var bench = new Bench(Chip.Sk6803, 3);

        Assert.Contains("0 to 2", Assert.Throws<ArgumentOutOfRangeException>(() => bench.Strip[index] = Rgbw.White).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => bench.Strip[index]);
        Assert.Throws<ArgumentOutOfRangeException>(() => bench.Strip.SetPixels([Rgbw.White, Rgbw.White], Math.Min(index, 2)));
        Assert.Equal(["000000", "000000", "000000"], bench.Show());
    }

    [Fact]
    public void Dimming_to_nothing_and_back_loses_nothing()
    {
        var bench = new Bench(Chip.Sk6812, 1);

        bench.Strip.Brightness = 0;
        Assert.Equal(["000000"], bench.Show("c86403"));
        bench.Strip.Brightness = 1;
        Assert.Equal(["c86403"], bench.Show());
    }

    [Fact]
    public void A_setting_out_of_range_throws_names_the_range_and_changes_nothing()
    {
        var bench = new Bench(Chip.Sk9810, 1);
        Strip strip = bench.Strip;
        (Action Set, string Range)[] attempts =
        [
            (() => strip.Brightness = double.NaN, "0 to 1"),
            (() => strip.Brightness = 1.01, "0 to 1"),
            (() => strip.Gamma = 0, "0.1 to 5"),
            (() => strip.Gamma = double.PositiveInfinity, "0.1 to 5"),
            (() => strip.Gain = Gain.FromLevel(17), "1 to 16"),
            (() => strip.MaxMilliamps = double.NaN, "from 0.13"),
            (() => strip.Dither = (DitherMode)7, "Auto, On, Off"),
            (() => strip.WhiteBalance = new WhiteBalance(1, -0.1, 1), "0 to 1"),
        ];

        Assert.All(attempts, attempt => Assert.Contains(attempt.Range, Assert.Throws<ArgumentOutOfRangeException>(attempt.Set).Message));
        Assert.Equal(["123456789abc"], bench.Show("123456789abc"));
        Assert.Equal((1, 1, null, DitherMode.Off), (strip.Brightness, strip.Gamma, strip.MaxMilliamps, strip.Dither));
    }

    [Fact]
    public void A_new_plan_keeps_pixels_and_settings()
    {
        var bench = new Bench(Chip.Sk6803, 1);
        var fasterLeds = new VirtualStrip(Chip.Sk6803, 1, 6_000_000);
        bench.Strip.Brightness = 0.5;
        bench.Strip.Plan = Bench.PlanAt(Chip.Sk6803, 6_000_000);
        bench.Show("c86400");
        fasterLeds.Write(bench.Output.Writes[0]);

        Assert.Equal("643200", fasterLeds.Pixels[0].ToString());
        Assert.Throws<ArgumentException>(() => bench.Strip.Plan = Bench.PlanFor(Chip.Sk6812));
    }

    [Fact]
    public void A_disposed_strip_refuses_to_show()
    {
        Strip strip = new Bench(Chip.Sk6803, 1).Strip;
        strip.Dispose();

        Assert.Throws<ObjectDisposedException>(strip.Show);
        Assert.Throws<ObjectDisposedException>(strip.StartShow);
    }

    [Theory]
    [InlineData("SK6812")]
    [InlineData("SKC6812")]
    [InlineData("SK9810")]
    public void Frames_allocate_nothing_even_while_brightness_fades_and_gamma_alternates(string name)
    {
        var chip = Chip.Find(name);
        using var strip = new Strip(new Discard(), Bench.PlanFor(chip), 100) { MaxMilliamps = 150, AutoGain = chip.Format.HasGainWord };
        strip.Fill(Rgbw.White);
        Frames();

        long before = GC.GetAllocatedBytesForCurrentThread();
        Frames();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Frames()
        {
            for (int i = 0; i <= 50; i++)
            {
                strip.Brightness = i / 50.0;
                strip.Gamma = i % 2 == 0 ? 2.2 : 1;
                strip.StartShow();
                strip.Show();
            }
        }
    }

    private sealed class Discard : IStripOutput
    {
        public void Write(ReadOnlySpan<byte> frame)
        {
        }
    }
}
