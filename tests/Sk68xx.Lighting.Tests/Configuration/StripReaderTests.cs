namespace Sk68xx.Lighting.Tests;

public class StripReaderTests
{
    [Fact]
    public void A_misspelt_chip_gets_the_nearest_name() => Config.AssertRefused(Config.Strip(chip: "SK6821"), 2, "Did you mean SK6812?");

    [Theory]
    [InlineData("1,024", "ambiguous")]
    [InlineData("1.024", "ambiguous")]
    [InlineData("1.000", "ambiguous")]
    [InlineData("0", "from 1 to 16384")]
    [InlineData("30.5", "whole number")]
    [InlineData("99999999999999999999", "from 1 to 16384")]
    public void A_length_that_is_unclear_or_impossible_is_refused(string pixels, string saying) => Config.AssertRefused(Config.Strip(pixels: pixels), 3, saying);

    [Fact]
    public void A_channel_order_changes_what_goes_on_the_wire()
    {
        AppConfig config = Config.Read(Config.With("Strip.ChannelOrder: rgb\n  Gamma: 1\nStartup:\n  Effect: Solid\n  Color: 010203\n  Brightness: 255", "SK6803"));
        using var rig = new Rig(config);
        var greenFirst = new VirtualStrip(Chip.Sk6803, 30, rig.App.Plan.ClockHz);

        rig.Frame();
        greenFirst.Write(rig.Output.Writes[0]);

        Assert.Equal("020103", greenFirst.Pixels[0].ToString());
    }

    [Theory]
    [InlineData("auto", DitherMode.Auto)]
    [InlineData("Yes", DitherMode.On)]
    [InlineData("false", DitherMode.Off)]
    public void Dither_is_auto_or_any_word_for_on_and_off(string written, DitherMode expected) => Assert.Equal(expected, Read($"Dither: {written}").Dither);

    [Theory]
    [InlineData("off", 1, 1, 1, 1)]
    [InlineData("1,0.8,0.7", 1, 0.8, 0.7, 1)]
    [InlineData("1, 0,8, 0,7", 1, 0.8, 0.7, 1)]
    [InlineData("1;0,8;0,7", 1, 0.8, 0.7, 1)]
    [InlineData("1 0,8 0,7 0,5", 1, 0.8, 0.7, 0.5)]
    [InlineData("[1, 0.8, 0.7]", 1, 0.8, 0.7, 1)]
    public void A_white_balance_is_a_share_for_each_channel(string written, double red, double green, double blue, double fourth)
    {
        Assert.Equivalent(new WhiteBalance(red, green, blue, fourth), Read($"WhiteBalance: {written}", "SKC6812").WhiteBalance);
    }

    [Fact]
    public void An_automatic_white_balance_is_the_chips_own() => Assert.Equivalent(WhiteBalance.For(Chip.Sk6805), Read("WhiteBalance: Auto", "SK6805").WhiteBalance);

    // CIE illuminant A is a black body of 2856 K.
    [Theory]
    [InlineData("2856K", 0.4476, 0.4074)]
    [InlineData("3000 k", 0.4369, 0.4041)]
    [InlineData("Warm White", 0.4599, 0.4106)]
    public void The_fourth_colour_may_be_a_temperature(string written, double x, double y)
    {
        Chromaticity fourth = Read($"FourthColor: {written}", "SKC6812").Chip.Emitters[3].Chromaticity;

        Assert.Equal(x, fourth.X, tolerance: 0.001);
        Assert.Equal(y, fourth.Y, tolerance: 0.001);
    }

    // The middle of bin K3-A's corners in the datasheet, and the CIE 1931 locus at 590 nm.
    [Theory]
    [InlineData("k3-a", 0.4450, 0.4144)]
    [InlineData("590 nm", 0.5752, 0.4242)]
    [InlineData("590", 0.5752, 0.4242)]
    [InlineData("0.44, 0.40", 0.44, 0.40)]
    [InlineData("0,44 0,40", 0.44, 0.40)]
    public void The_fourth_colour_is_a_bin_a_wavelength_or_a_point(string written, double x, double y)
    {
        Emitter fourth = Read($"FourthColor: {written}", "SKC6812").Chip.Emitters[3];

        Assert.Equal(x, fourth.Chromaticity.X, tolerance: 0.0001);
        Assert.Equal(y, fourth.Chromaticity.Y, tolerance: 0.0001);
        Assert.Equal(1800, fourth.Millicandela);
    }

    [Fact]
    public void The_fourth_emitter_takes_a_mode_and_an_intensity()
    {
        StripConfig strip = Read("FourthChannel: Brighter\n  FourthMillicandela: 900", "SKC6812");

        Assert.Equal((FourthChannelMode.Brighter, 900, 16.5), (strip.FourthChannel, strip.Chip.Emitters[3].Millicandela, strip.Chip.Emitters[3].Milliamps));
    }

    [Theory]
    [InlineData("2", "2,2,2", false)]
    [InlineData("1,2,3", "1,2,3", false)]
    [InlineData("AUTO", "4,4,4", true)]
    [InlineData("auto 3", "3,3,3", true)]
    [InlineData("auto, 16 8 2\n  AcceptHeatRisk: yes", "16,8,2", true)]
    public void Gain_is_levels_or_automatic_up_to_a_cap(string written, string levels, bool auto)
    {
        StripConfig strip = Read($"Gain: {written}", "SK9810");

        Assert.Equal((levels, auto), (strip.Gain.ToString(), strip.AutoGain));
    }

    [Theory]
    [InlineData("SK9810", "Gain: 5", "heat risk with Strip.AcceptHeatRisk")]
    [InlineData("SK9810", "Gain: auto 4,5,4", "heat risk with Strip.AcceptHeatRisk")]
    [InlineData("SK9810", "Gain: 17", "from 1 to 16")]
    [InlineData("SK9810", "Gain: 2,2", "three for red, green and blue")]
    [InlineData("SK9810", "Gain: atuo", "auto")]
    [InlineData("SK6812", "Gain: 4", "SK6812-EC3210F has no current gain")]
    [InlineData("SK6812", "FourthChannel: manual", "no fourth emitter")]
    [InlineData("SK6812", "FourthColor: NW", "no fourth emitter")]
    [InlineData("SKC6812", "ChannelOrder: GRB", "has 4 emitters. Write GRBW, or")]
    [InlineData("SK6812", "ChannelOrder: GRBW", "has 3 emitters. If your strip has a fourth, set Strip.Chip to SKC6812RGBW.")]
    [InlineData("SK6803", "ChannelOrder: rgba", "SKC6812RGBA")]
    [InlineData("SK6812", "ChannelOrder: RRB", "once each")]
    [InlineData("SK6812", "WhiteBalance: 1 1 1 1", "a share from 0 to 1")]
    [InlineData("SK6812", "WhiteBalance: 255 200 180", "from 0 to 1")]
    [InlineData("SK6812", "Dither: atuo", "Did you mean auto?")]
    [InlineData("SK6812", "Gamma: 22", "from 0.1 to 5")]
    [InlineData("SK6812", "FrameRate: 0", "from 1 to 1000")]
    [InlineData("SKC6812", "FourthColor: K9-A", "K3-A")]
    [InlineData("SKC6812", "FourthColor: 4000", "a temperature such as 3000K")]
    [InlineData("SKC6812", "FourthColor: 300K", "1000 to 15000 K")]
    [InlineData("SKC6812", "FourthColor: 3,000K", "without one: 3000")]
    [InlineData("SKC6812", "FourthColor: 0.7 0.7", "y must be")]
    public void A_setting_that_does_not_suit_the_chip_is_refused_at_its_line(string chip, string setting, string saying)
    {
        Config.AssertRefused(Config.With($"Strip.{setting}", chip), 5, saying);
    }

    private static StripConfig Read(string setting, string chip = "SK6812") => Config.Read(Config.With($"Strip.{setting}", chip)).Strip;
}
