using CsCheck;

namespace Sk68xx.Tests;

public class WaveformTests
{
    [Fact]
    public void For_any_chip_clock_and_pixels_the_solver_refuses_or_the_pixels_arrive_with_no_violation()
    {
        var symbolLengths = new HashSet<int>();
        Gen.Select(Any.Part, Gen.Long[2_000_000, 30_000_000], Any.Color.Array[1, 24], Any.Color.Array[24]).Check(600, input =>
        {
            (Chip chip, long clock, Rgbw[] pixels, Rgbw[] earlier) = input;
            if (Record.Exception(() => Bench.PlanAt(chip, clock)) is TimingException)
            {
                return;
            }

            var bench = new Bench(chip, pixels.Length, Bench.PlanAt(chip, clock));
            bench.Strip.SetPixels(earlier.AsSpan(0, pixels.Length));
            bench.Strip.Show();
            bench.Strip.SetPixels(pixels);
            bench.Strip.Show();

            Assert.Equal(pixels.Select(pixel => pixel.ToHex(chip.Format)), bench.Output.Hex);
            Assert.Equal((2, pixels.Length), (bench.Leds.FrameCount, bench.Leds.PixelsInLastFrame));
            Assert.Empty(bench.Leds.Violations);
            symbolLengths.Add(bench.Strip.Plan.SymbolBits);
        });

        Assert.Superset(Enumerable.Range(4, 30).ToHashSet(), symbolLengths);
    }

    [Fact]
    public void SK6803_gets_green_red_blue_as_1000_and_1100()
    {
        // Green 00, red ff, blue a5.
        AssertSymbols(Chip.Sk6803, ["ff00a5"], "88888888" + "cccccccc" + "c8c88c8c");
    }

    [Fact]
    public void SK6812_gets_fifteen_bits_a_symbol_across_byte_edges()
    {
        string zero = "111100000000000";
        string one = "111111111110000";
        string bits = string.Concat(("10000001" + "00000010" + "11111111").Select(bit => bit == '1' ? one : zero));

        AssertSymbols(Chip.Sk6812, ["0281ff"], Convert.ToHexStringLower([.. bits.Chunk(8).Select(octet => Convert.ToByte(new string(octet), 2))]));
    }

    [Theory]
    [InlineData(FourthChannelMode.Manual)]
    [InlineData(FourthChannelMode.Accurate)]
    public void SKC6812_gets_all_four_channels_of_every_pixel(FourthChannelMode mode)
    {
        // 02 01 03 04 06 05 07 08.
        string expected = "888888c8" + "8888888c" + "888888cc" + "88888c88" + "88888cc8" + "88888c8c" + "88888ccc" + "8888c888";

        AssertSymbols(Chip.Skc6812NeutralWhite, ["01020304", "05060708"], expected, strip => strip.FourthChannel = mode);
    }

    [Fact]
    public void SK9810_gets_16_bit_red_green_blue_and_then_one_gain_word()
    {
        string pixel = "1000000000000001" + "0001001000110100" + "0000000011111111";
        string levels1And4And16 = "0000" + "0011" + "1111" + "0000";
        string expected = string.Concat((pixel + pixel + levels1And4And16).Select(bit => bit == '1' ? "f8" : "c0"));

        AssertSymbols(Chip.Sk9810, ["8001123400ff", "8001123400ff"], expected, strip => strip.Gain = Gain.FromLevels(1, 4, 16));
    }

    [Fact]
    public void Clearing_four_RGBW_pixels_sends_128_zeros()
    {
        AssertSymbols(Chip.Skc6812WarmWhite, ["ffffffff", "ffffffff", "ffffffff", "ffffffff"], new string('8', 128), strip => strip.Clear());
    }

    [Fact]
    public void A_frame_is_one_write_of_at_least_96_bytes_with_a_reset_at_both_ends()
    {
        Assert.All(Chip.All, chip =>
        {
            var bench = new Bench(chip, 1);
            bench.Show("ffffff");

            byte[] frame = Assert.Single(bench.Output.Writes);
            double byteNs = 8e9 / bench.Strip.Plan.ClockHz;
            Assert.True(frame.Length >= 96);
            Assert.True(frame.TakeWhile(value => value == 0).Count() * byteNs > chip.Timing.ResetNs);
            Assert.True(Enumerable.Reverse(frame).TakeWhile(value => value == 0).Count() * byteNs > chip.Timing.ResetNs);
        });
    }

    [Fact]
    public void A_line_that_idles_high_does_not_light_the_first_pixel()
    {
        var bench = new Bench(Chip.Sk6812, 2);
        bench.Leds.Feed(high: true, 5_000_000);

        Assert.Equal(["000000", "000000"], bench.Show());
    }

    [Theory]
    [InlineData("SK6803", true)]
    [InlineData("SKC6812", true)]
    [InlineData("SK9810", true)]
    [InlineData("SK6812", false)]
    public void A_plan_is_right_about_surviving_a_pause_after_each_byte(string name, bool survives)
    {
        var chip = Chip.Find(name);
        var bench = new Bench(chip, 2);
        var leds = new VirtualStrip(chip, 2, bench.Strip.Plan.ClockHz);
        bench.Show("a55a0f", "f0c33c");

        foreach (byte value in bench.Output.Writes[0])
        {
            leds.Write([value]);
            leds.Feed(high: false, 1e9 / bench.Strip.Plan.ClockHz);
        }

        Assert.Equal(survives, bench.Strip.Plan.SurvivesByteGaps);
        Assert.Equal(survives, leds.Violations.Count == 0 && leds.Pixels.SequenceEqual(bench.Leds.Pixels));
    }

    [Fact]
    public void A_strip_too_long_for_one_transfer_is_refused_with_the_most_that_fit()
    {
        var plan = TimingPlan.Solve(Chip.Skc6812CoolWhite, new SpiCapabilities([3_000_000], maxTransferBytes: 4096));

        // (4096 - 2 × 76) / 16.
        Assert.Contains("At most 246 pixels", Assert.Throws<ArgumentOutOfRangeException>(() => new Bench(plan.Chip, 400, plan)).Message);
        Assert.InRange(plan.FrameBytes(246), 4096 - 15, 4096);
    }

    private static void AssertSymbols(Chip chip, string[] colors, string expectedHex, Action<Strip> arrange = null)
    {
        var bench = new Bench(chip, colors.Length);
        bench.Strip.SetPixels([.. colors.Select(Rgbw.Parse)]);
        arrange?.Invoke(bench.Strip);
        bench.Strip.Show();

        string sent = Convert.ToHexStringLower(bench.Output.Writes[0].SkipWhile(value => value == 0).ToArray());
        Assert.Equal(expectedHex.PadRight(sent.Length, '0'), sent);
    }
}
