using CsCheck;
using static Sk68xx.Lighting.Fixed;

namespace Sk68xx.Lighting.Tests;

/// <summary>The integer arithmetic, against the plain floating-point sums that it stands for.</summary>
public class DrawingTests
{
    private static readonly Gen<Rgbw> Colors = Gen.Select(Gen.UShort, Gen.UShort, Gen.UShort, Gen.UShort, Rgbw.From16Bit);

    [Fact]
    public void Paint_lays_the_mix_of_two_neighbouring_colours_over_the_pixel()
    {
        var cases = Gen.Select(Colors.Array[1, 9], Colors, Gen.Int, Gen.Int[-One, 2 * One]).Array[2000].Generate(new PCG(1, 1), null, out _);

        foreach ((Rgbw[] stops, Rgbw under, int place, int opacity) in cases)
        {
            double position = (uint)place % One / (double)One * stops.Length;
            Rgbw from = stops[(int)position];
            Rgbw to = stops[((int)position + 1) % stops.Length];
            Rgbw[] pixels = [under];

            new Canvas(pixels, 1, 1, new Segment(0, 1), seed: 1).Rows[0].Paint(0, new ColorRing(stops), place, opacity);

            foreach (Func<Rgbw, double> channel in new Func<Rgbw, double>[] { c => c.R, c => c.G, c => c.B, c => c.W })
            {
                double color = double.Lerp(channel(from), channel(to), position % 1);
                Assert.Equal(double.Lerp(channel(under), color, Math.Clamp((double)opacity / One, 0, 1)), channel(pixels[0]), tolerance: 2);
            }
        }
    }

    [Fact]
    public void The_sums_without_branches_agree_with_the_plain_ones()
    {
        int[] values = [.. Enumerable.Range(-40, 120).Select(i => i * 1021), 0, One, One + 1, int.MaxValue / 2, int.MinValue / 2];

        Assert.All([.. values, int.MinValue, int.MaxValue], value => Assert.Equal(Math.Clamp(value, 0, One), Clamp(value)));
        Assert.All(values, a => Assert.All(values, b => Assert.Equal((Math.Min(a, b), Math.Max(a, b)), (Min(a, b), Max(a, b)))));
        Assert.All(values, value =>
        {
            double age = Math.Clamp((double)value / One, 0, 1);
            Assert.Equal(age < 1 / 16.0 ? 16 * age : Math.Pow((1 - age) * 16 / 15, 2), (double)Flash(value) / One, tolerance: 0.001);
        });
    }

    [Theory]
    [InlineData(1, "123456"), InlineData(2, "113355"), InlineData(3, "121454"), InlineData(6, "123321")]
    public void Mirroring_reflects_the_left_half_of_each_row(int width, string expected)
    {
        static Rgbw[] Picture(string digits) => [.. digits.Select(digit => Rgbw.From16Bit(digit, (ushort)(2 * digit), (ushort)(3 * digit), (ushort)(4 * digit)))];
        Rgbw[] picture = Picture("123456");

        Blend.Mirror(picture, width);

        Assert.Equal(Picture(expected), picture);
    }

    [Fact]
    public void A_wave_is_within_1_percent_of_a_raised_cosine_and_never_beyond_a_level()
    {
        for (int phase = -One; phase <= One; phase++)
        {
            Assert.InRange(Wave(phase), 0, One);
            Assert.Equal((1 - Math.Cos(Math.Tau * phase / One)) / 2, (double)Wave(phase) / One, tolerance: 0.0102);
        }
    }

    [Fact]
    public void Distances_are_within_4_percent_and_angles_within_5_degrees()
    {
        for (int degrees = -179; degrees < 180; degrees++)
        {
            (double sin, double cos) = Math.SinCos(double.DegreesToRadians(degrees));
            (int x, int y) = ((int)(cos * One), (int)(sin * One));

            Assert.Equal(1, (double)Polar.Distance(x, y) / One, tolerance: 0.04);
            Assert.Equal(degrees, Polar.Angle(x, y) * 360.0 / One, tolerance: 5);
        }
    }

    [Fact]
    public void Noise_is_spread_evenly_and_one_hill_says_nothing_of_the_next()
    {
        double[][] heights = [.. Enumerable.Range(0, 100).Select(y => Enumerable.Range(0, 100).Select(x => ((double)Noise.At(x * One, y * One) / One) - 0.5).ToArray())];
        double[] alongRows = [.. heights.SelectMany(row => row)];

        Assert.All(alongRows.CountBy(height => (int)((height + 0.5) * 10)), tenth => Assert.InRange(tenth.Value, 850, 1150));
        Assert.All([1, 2, 100, 101], apart => Assert.InRange(alongRows.Zip(alongRows.Skip(apart), (a, b) => 12 * a * b).Average(), -0.1, 0.1));
    }

    [Fact]
    public void A_line_through_the_noise_has_the_heights_of_the_landscape_in_steps_jumps_and_across_an_overflow()
    {
        var cases = Gen.Select(Gen.OneOf(Gen.Int, Gen.Int[int.MaxValue - (2 * One), int.MaxValue]), Gen.Int, Gen.Int[-2 * One, 2 * One]).Array[500].Generate(new PCG(1, 1), null, out _);

        foreach ((int start, int across, int step) in cases)
        {
            NoiseLine alongX = Noise.AlongX(across);
            NoiseLine alongY = Noise.AlongY(across);
            foreach (int position in Enumerable.Range(0, 20).Select(i => start + (i * step)))
            {
                Assert.Equal(Noise.At(position, across), alongX.At(position), tolerance: 2.0);
                Assert.Equal(Noise.At(across, position), alongY.At(position), tolerance: 2.0);
            }
        }
    }

    [Theory]
    [InlineData(1_500_000, One / 4)]
    [InlineData(15_000_000, 5 * OneHalf)]
    [InlineData((6_000_000L << 17) + 3_000_000, OneHalf)]
    public void A_phase_gains_One_in_each_period_and_overflows_on_a_whole_turn(long microseconds, int expected)
    {
        var canvas = new Canvas(new Rgbw[1], 1, 1, new Segment(0, 1), seed: 1);
        canvas.Advance(microseconds);

        Assert.Equal(expected, canvas.Phase(periodMs: 6000));
    }
}
