namespace Sk68xx.Lighting.Tests;

/// <summary>The plain way to draw.</summary>
public class CanvasTests
{
    private static readonly Palette Primaries = new("Primaries", "ff0000", "#00ff00", "0000ff", "000000ff");

    [Theory]
    [InlineData(1, 1), InlineData(49, 1), InlineData(49, 98), InlineData(3, 7), InlineData(16384, 1), InlineData(1, 8)]
    public void X_and_Y_are_the_middle_of_each_pixel(int width, int height)
    {
        Canvas canvas = Blank(width, height);

        Assert.All(Enumerable.Range(0, canvas.Length), i =>
        {
            Assert.Equal(((i % width) + 0.5) / width, canvas.X(i), precision: 9);
            Assert.Equal(((i / width) + 0.5) / height, canvas.Y(i), precision: 9);
        });
    }

    [Fact]
    public void A_column_and_a_row_name_a_pixel_and_never_spill_into_the_next_row()
    {
        Canvas canvas = Blank(4, 3);

        canvas[1, 2] = Rgbw.White;

        Assert.Equal(Rgbw.White, canvas[9]);
        Assert.Contains("columns 0 to 3 and rows 0 to 2", Assert.Throws<ArgumentOutOfRangeException>("column", () => canvas[4, 0]).Message);
        Assert.Throws<ArgumentOutOfRangeException>("row", () => canvas[0, -1]);
        Assert.Throws<ArgumentOutOfRangeException>("pixel", () => canvas.Paint(12, 0));
    }

    [Theory]
    [InlineData(0, "ff0000"), InlineData(0.25, "00ff00"), InlineData(0.125, "7f7f00"), InlineData(0.875, "7f00007f"), InlineData(1, "ff0000")]
    [InlineData(-0.5, "0000ff"), InlineData(1e9 + 0.25, "00ff00"), InlineData(-1e9 + 0.25, "00ff00"), InlineData(65536.5, "0000ff")]
    [InlineData(double.NaN, "ff0000"), InlineData(double.PositiveInfinity, "ff0000")]
    public void ColorAt_goes_round_the_palette(double place, string expected)
    {
        Assert.Equal(Rgbw.Parse(expected).To8Bit(), Blank().ColorAt(place).To8Bit());
    }

    [Theory]
    [InlineData(-3, "ff0000"), InlineData(0.5, "007f7f"), InlineData(1, "000000ff"), InlineData(1e30, "000000ff"), InlineData(double.NaN, "ff0000")]
    public void Shade_runs_from_the_first_colour_to_the_last(double level, string expected)
    {
        Assert.Equal(Rgbw.Parse(expected).To8Bit(), Blank().Shade(level).To8Bit());
    }

    [Fact]
    public void Colours_are_dimmed_mixed_and_added_on_all_four_channels()
    {
        var color = Rgbw.From16Bit(65535, 4000, 0, 800);
        var other = Rgbw.From16Bit(1535, 8000, 400, 65535);

        Assert.Equal(Rgbw.From16Bit(16383, 1000, 0, 200), color.Dim(0.25));
        Assert.Equal([Rgbw.Black, color], new[] { color.Dim(-1), color.Dim(7) });
        Assert.Equal(Rgbw.From16Bit(49535, 5000, 100, 16983), color.Mix(other, 0.25));
        Assert.Equal(other, color.Mix(other, 1));
        Assert.Equal(Rgbw.From16Bit(65535, 12000, 400, 65535), color.Add(other));
    }

    [Fact]
    public void Dimming_a_little_in_each_frame_ends_in_black()
    {
        Canvas canvas = Blank(3);
        canvas.Fill(Rgbw.From16Bit(65535, 4000, 2, 800));

        canvas.Dim(1);
        canvas.Dim(0.5);
        Assert.Equal(Enumerable.Repeat(Rgbw.From16Bit(32767, 2000, 1, 400), 3), canvas.Pixels);

        for (int frame = 0; frame < 1000; frame++)
        {
            canvas.Dim(0.99);
        }

        Assert.Equal(new Rgbw[3], canvas.Pixels);
    }

    [Theory]
    [InlineData(1), InlineData(16), InlineData(40), InlineData(1000)]
    public void Steps_and_deltas_add_up_to_the_same_at_any_frame_rate(int frameMs)
    {
        Canvas canvas = Blank();
        (int steps, double seconds) = (0, 0);

        for (int ms = 0; ms <= 10_000; ms += frameMs)
        {
            canvas.Advance(ms * Film.Millisecond);
            (steps, seconds) = (steps + canvas.Steps(perSecond: 60), seconds + canvas.DeltaSeconds);
        }

        Assert.Equal((600, 10, 10), (steps, Math.Round(seconds, 6), canvas.Seconds));
    }

    [Fact]
    public void A_long_pause_is_one_second_to_catch_up()
    {
        Canvas canvas = Blank();

        canvas.Advance(3600 * Film.Second);

        Assert.Equal((3600, 1, 60), (canvas.Seconds, canvas.DeltaSeconds, canvas.Steps(perSecond: 60)));
    }

    [Theory]
    [InlineData(0), InlineData(65536), InlineData(-65536), InlineData(131072), InlineData(1e9)]
    public void Clouds_have_no_seam_however_far_they_drift(double x)
    {
        Assert.Equal(Noise.Clouds(x - 0.001, 0.3), Noise.Clouds(x + 0.001, 0.3), tolerance: 0.01);
        Assert.NotEqual(Noise.Clouds(x, 0.3), Noise.Clouds(x + 1, 0.3));
    }

    private static Canvas Blank(int width = 1, int height = 1) => new(new Rgbw[width * height], width, height, new Segment(0, 1) { Palette = Primaries }, seed: 1);
}
