namespace Sk68xx.Tests;

public class RgbwTests
{
    [Theory]
    [InlineData(0, 1, 1, "ff0000")]
    [InlineData(60, 1, 1, "ffff00")]
    [InlineData(-120, 1, 1, "0000ff")]
    [InlineData(510, 1, 1, "0000ffff8000")]
    [InlineData(300, 0.5, 0.4, "663366")]
    [InlineData(77, 0, 1, "ffffff")]
    public void Hsv_follows_the_hexagon(double hue, double saturation, double value, string hex)
    {
        Assert.Equal(hex, Rgbw.FromHsv(hue, saturation, value).ToString());
    }

    [Theory]
    [InlineData(0), InlineData(-720), InlineData(360e6), InlineData(-360e8), InlineData(360e10), InlineData(-360e10)]
    public void Hsv_agrees_with_the_plain_formula_all_the_way_round(double start)
    {
        for (double hue = start; hue <= start + 720; hue += 0.25)
        {
            var color = Rgbw.FromHsv(hue, 0.9, 0.8);
            double Plain(double peak) => 65535 * 0.8 * (1 - (0.9 * Math.Clamp((Math.Abs(Math.IEEERemainder(hue - peak, 360)) - 60) / 60, 0, 1)));

            Assert.All([color.R - Plain(0), color.G - Plain(120), color.B - Plain(240)], error => Assert.InRange(error, -0.5001, 0.5001));
        }
    }

    // The Planckian locus, from CIE tables.
    [Theory]
    [InlineData(2000, 0.5267, 0.4133)]
    [InlineData(2856, 0.4476, 0.4074)]
    [InlineData(6500, 0.3135, 0.3237)]
    [InlineData(10_000, 0.2807, 0.2884)]
    public void A_temperature_lands_on_the_black_body_locus(double kelvin, double x, double y)
    {
        var color = Rgbw.FromKelvin(kelvin);
        (double r, double g, double b) = (Linear(color.R), Linear(color.G), Linear(color.B));
        double bigX = (0.4124 * r) + (0.3576 * g) + (0.1805 * b);
        double bigY = (0.2126 * r) + (0.7152 * g) + (0.0722 * b);
        double sum = bigX + bigY + (0.0193 * r) + (0.1192 * g) + (0.9505 * b);

        Assert.Equal(x, bigX / sum, 0.001);
        Assert.Equal(y, bigY / sum, 0.001);
        Assert.Equal(1, Math.Max(r, b));

        static double Linear(ushort channel) => Math.Pow(channel / 65_535.0, 2.2);
    }

    [Fact]
    public void Impossible_colours_are_refused()
    {
        Assert.Contains("1000 to 15000", Assert.Throws<ArgumentOutOfRangeException>(() => Rgbw.FromKelvin(500)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => Rgbw.FromHsv(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => Rgbw.FromHsv(0, saturation: 2));
    }

    [Fact]
    public void Hex_is_read_at_either_depth()
    {
        Assert.Equal(Rgbw.From16Bit(0xFFFF, 0x8888, 0, 0), Rgbw.Parse("#FF8800"));
        Assert.Equal(Rgbw.From16Bit(1, 2, 3, 4), Rgbw.Parse("0001000200030004"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("fff")]
    [InlineData("ff 000")]
    [InlineData("gg0000")]
    public void Other_text_is_not_a_colour(string? text) => Assert.Throws<FormatException>(() => Rgbw.Parse(text));

    [Fact]
    public void Any_colour_survives_its_own_text()
    {
        CsCheck.Gen.OneOf(Any.Color, Any.Color8).Check(200, color => Assert.Equal(color, Rgbw.Parse(color.ToString())));
    }
}
