namespace Sk68xx.Tests;

/// <summary>Feeds pulses written out here, so that the judge is tested without the encoder.</summary>
public class VirtualStripTests
{
    [Fact]
    public void Pixels_change_only_when_a_reset_latches_them()
    {
        var leds = new VirtualStrip(Chip.Sk6812, 1);
        Send(leds, "112233");
        leds.Feed(high: false, 199_000);
        Assert.Equal(Rgbw.Black, leds.Pixels[0]);

        leds.Feed(high: false, 2000);
        leds.Feed(high: false, 1_000_000);

        Assert.Equal(("221133", 1), (leds.Pixels[0].ToString(), leds.FrameCount));
        Assert.Empty(leds.Violations);
    }

    [Fact]
    public void Surplus_bits_pass_on_and_pixels_not_reached_keep_their_colour()
    {
        var leds = new VirtualStrip(Chip.Sk6812, 2);

        SendFrame(leds, "010101" + "020202" + "030303");
        Assert.Equal(3, leds.PixelsInLastFrame);
        SendFrame(leds, "040404");

        Assert.Equal(["040404", "020202"], leds.Pixels.Select(pixel => pixel.ToString()));
        Assert.Empty(leds.Violations);
    }

    [Fact]
    public void After_too_short_a_reset_the_colours_run_down_the_strip()
    {
        var leds = new VirtualStrip(Chip.Sk6812, 2);
        Send(leds, "010101");
        leds.Feed(high: false, 80_000);
        SendFrame(leds, "020202");

        Assert.Equal(["010101", "020202"], leds.Pixels.Select(pixel => pixel.ToString()));
        Assert.Equal(Rule.ShortReset, Assert.Single(leds.Violations).Rule);
    }

    [Theory]
    [InlineData(249, 1000, Rule.ZeroHigh)]
    [InlineData(351, 900, Rule.ZeroHigh)]
    [InlineData(849, 400, Rule.OneHigh)]
    [InlineData(951, 300, Rule.OneHigh)]
    [InlineData(350, 849, Rule.ZeroLow, Rule.ShortSymbol)]
    [InlineData(950, 249, Rule.OneLow, Rule.ShortSymbol)]
    [InlineData(250, 850, Rule.ShortSymbol)]
    [InlineData(250, 950)]
    [InlineData(950, 19_999)]
    [InlineData(950, 20_000, Rule.ShortReset)]
    public void A_pulse_is_judged_to_the_nanosecond(double high, double low, params Rule[] broken)
    {
        var leds = new VirtualStrip(Chip.Sk6812, 1);
        for (int bit = 0; bit < 8; bit++)
        {
            leds.Feed(high: true, high);
            leds.Feed(high: false, low);
        }

        SendFrame(leds, "0000");

        Assert.Equal(broken.Select(rule => (rule, 8L)), leds.Violations.Select(violation => (violation.Rule, violation.Count)));
    }

    [Fact]
    public void A_violation_tells_where_it_first_happened()
    {
        var leds = new VirtualStrip(Chip.Sk6812, 1);
        leds.Feed(high: false, 5000);
        leds.Feed(high: true, 1_000_000);
        leds.Feed(high: false, 300_000);

        Assert.Equal("IdleHigh x1, first at 5000 ns", Assert.Single(leds.Violations).ToString());
    }

    [Theory]
    [InlineData("SK6812", "01020304", Rule.PartialPixel)]
    [InlineData("SKC6812", "010203", Rule.PartialPixel)]
    [InlineData("SK9810", "000100020003", Rule.MissingGain)]
    [InlineData("SK9810", "000100020003" + "3430", Rule.HighGain)]
    public void A_frame_of_the_wrong_shape_is_reported(string chip, string hex, Rule rule)
    {
        var leds = new VirtualStrip(Chip.Find(chip), 1);

        SendFrame(leds, hex);

        Assert.Equal(rule, Assert.Single(leds.Violations).Rule);
    }

    [Fact]
    public void The_gain_word_reaches_a_chain_shorter_than_the_frame()
    {
        var leds = new VirtualStrip(Chip.Sk9810, 1);

        SendFrame(leds, "000100020003" + "ffffffffffff" + "012f");

        Assert.Equal((Rgbw.From16Bit(1, 2, 3), Gain.FromLevels(1, 2, 3)), (leds.Pixels[0], leds.Gain.Value));
    }

    [Fact]
    public void Bytes_need_a_clock() => Assert.Throws<InvalidOperationException>(() => new VirtualStrip(Chip.Sk6812, 1).Write([0]));

    private static void SendFrame(VirtualStrip leds, string hex)
    {
        Send(leds, hex);
        leds.Feed(high: false, 250_000);
    }

    private static void Send(VirtualStrip leds, string hex)
    {
        foreach (char bit in Convert.FromHexString(hex).SelectMany(value => value.ToString("B8")))
        {
            leds.Feed(high: true, bit == '1' ? 900 : 300);
            leds.Feed(high: false, bit == '1' ? 300 : 900);
        }
    }
}
