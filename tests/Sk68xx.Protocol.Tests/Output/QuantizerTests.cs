using CsCheck;

namespace Sk68xx.Tests;

/// <summary>Holds the tuned integer loops to the plain formula in floating point.</summary>
public class QuantizerTests
{
    [Fact]
    public void Every_channel_goes_to_the_step_nearest_its_true_light()
    {
        Gen<double> share = Gen.OneOf(Gen.Const(1.0), Gen.Double[0, 1]);
        Gen<double> gammas = Gen.OneOf(Gen.Const(1.0), Gen.Double[1.5, 3]);
        Gen.Select(Any.Part, Any.Color.Array[1, 40], gammas, share, share.Array[4]).Check(500, input =>
        {
            (Chip chip, Rgbw[] pixels, double gamma, double brightness, double[] balance) = input;
            var bench = new Bench(chip, pixels.Length);
            bench.Strip.Gamma = gamma;
            bench.Strip.Brightness = brightness;
            bench.Strip.WhiteBalance = new WhiteBalance(balance[0], balance[1], balance[2], balance[3]);
            bench.Strip.SetPixels(pixels);
            bench.Strip.Show();

            (double steps, double slack) = chip.Format.BitsPerChannel == 8 ? (255, 0.01) : (65_535, 0.3);
            for (int i = 0; i < pixels.Length; i++)
            {
                for (int channel = 0; channel < chip.Format.ChannelCount; channel++)
                {
                    double light = Math.Pow(Channel(pixels[i], channel), gamma) * brightness * balance[channel];
                    Assert.Equal(light * steps, Channel(bench.Leds.Pixels[i], channel) * steps, 0.5 + slack);
                }
            }

            Assert.Equal(pixels, bench.Strip.Pixels.ToArray());
        });
    }

    [Theory]
    [InlineData("SK6803")]
    [InlineData("SK9810")]
    public void With_no_correction_every_16_bit_value_goes_to_its_nearest_step(string name)
    {
        var chip = Chip.Find(name);
        Rgbw[] all = [.. Enumerable.Range(0, 65_536).Chunk(3).Select(three => Rgbw.From16Bit((ushort)three[0], (ushort)three[three.Length / 2], (ushort)three[^1]))];
        var bench = new Bench(chip, all.Length, Bench.PlanAt(chip, 3_333_333));

        bench.Strip.SetPixels(all);
        bench.Strip.Show();

        Assert.Equal(all.Select(pixel => pixel.ToHex(chip.Format)), bench.Output.Hex);
    }

    [Fact]
    public void The_short_cut_for_8_bit_colours_sends_and_draws_what_the_long_way_does()
    {
        Gen.Select(Gen.OneOf(Any.Color8, Gen.Const(Rgbw.White)).Array[1, 700], Gen.OneOfConst("GRB", "RGB", "BRG")).Check(40, input =>
        {
            (Rgbw[] pixels, string order) = input;
            var bench = new Bench(Chip.Sk6803.WithChannelOrder(order), pixels.Length);
            bench.Strip.SetPixels(pixels);
            bench.Strip.Show();
            double milliamps = bench.Strip.EstimatedMilliamps;

            // Too slight a dimming to move any step, but it rules out the short cut.
            bench.Strip.Brightness = 0.9999;
            bench.Strip.Show();

            Assert.Equal(bench.Output.Writes[1], bench.Output.Writes[0]);
            Assert.Equal(bench.Strip.EstimatedMilliamps, milliamps);
            Assert.Equal(pixels.Select(pixel => pixel.ToHex(Chip.Sk6803.Format)), bench.Output.Hex);
        });
    }

    [Fact]
    public void A_low_setting_is_not_dark_after_gamma_on_16_bits()
    {
        var bench = new Bench(Chip.Sk9810, 1);
        bench.Strip.Gamma = 2.8;

        Assert.Equal(8, bench.ShowFilled(Rgbw.From8Bit(10, 0, 0)).R);
    }

    [Theory]
    [InlineData("SK6803", 0.1, "ff00ff")]
    [InlineData("SK6803", 5, "ff00ff")]
    [InlineData("SK9810", 5, "ffff0000ffff")]
    public void Black_and_full_stay_exact_at_any_gamma(string chip, double gamma, string color)
    {
        var bench = new Bench(Chip.Find(chip), 1);
        bench.Strip.Gamma = gamma;

        Assert.Equal([color], bench.Show(color));
    }

    private static double Channel(Rgbw color, int channel) => new[] { color.R, color.G, color.B, color.W }[channel] / 65_535.0;
}
