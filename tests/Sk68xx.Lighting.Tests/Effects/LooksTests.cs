namespace Sk68xx.Lighting.Tests;

/// <summary>What the manual promises of particular effects.</summary>
public class LooksTests
{
    [Theory]
    [InlineData(1, "ff000000 00000000 ff000000 00000000 ff000000 00000000")]
    [InlineData(3, "00ff0000 00ff0000 00000000 00ff0000 00ff0000 00000000")]
    [InlineData(5, "0000ff00 0000ff00 0000ff00 00000000 0000ff00 0000ff00")]
    [InlineData(7, "000000ff 000000ff 000000ff 000000ff 00000000 000000ff")]
    public void The_wiring_test_lights_the_nth_channel_alone_in_runs_of_n(int seconds, string expected)
    {
        var strip = new StripConfig(Chip.Skc6812WarmWhite, Pixels: 6);
        using var rig = new Rig(Rig.Plain(6) with { Strip = strip, Startup = new StartupConfig { Effect = EffectCatalog.All.Find("Wiring Test"), Brightness = 255 } });
        rig.Frame();

        Assert.Equal(expected.Split(' '), rig.Frame(seconds));
    }

    [Theory]
    [InlineData(53, 1, "G........B.........B.........B.........B.........Y..R")]
    [InlineData(12, 3, "GBBB" + "Y..." + "Y..R")]
    public void The_wiring_tests_ruler_marks_the_ends_and_the_tens_or_the_top_and_the_left(int pixels, int height, string expected)
    {
        var letters = new Dictionary<string, char> { ["ff0000"] = 'R', ["00ff00"] = 'G', ["0000ff"] = 'B', ["ffff00"] = 'Y', ["606060"] = '.' };

        Rgbw[] ruler = new Film(Film.Playing("Wiring Test", pixels), height).At(9 * Film.Second);

        Assert.Equal(expected, string.Concat(ruler.Select(pixel => letters[pixel.ToString()])));
    }

    [Theory]
    [InlineData(128, 60)]
    [InlineData(224, 480)]
    public void Sunrise_takes_the_time_that_its_intensity_sets_and_then_stays(byte intensity, int seconds)
    {
        var film = new Film(Film.Playing("Sunrise") with { Intensity = intensity });
        double Green(double share) => film.At((long)(share * seconds * Film.Second)).Average(pixel => pixel.G) / 65535;

        Assert.InRange(Green(0), 0, 0.05);
        Assert.InRange(Green(0.5), 0.2, 0.6);
        Assert.InRange(Green(1), 0.8, 1);
        Assert.InRange(Green(1000.5), 0.8, 1);
    }

    [Theory]
    [InlineData(60, 1, 0, 59)]
    [InlineData(256, 16, 248, 8)]
    public void Fire_burns_from_a_strips_first_pixel_and_a_matrixs_bottom_row(int pixels, int height, int ground, int top)
    {
        Rgbw[][] frames = [.. new Film(Film.Playing("Fire", pixels), height).Sample().Chunk(pixels)];

        Assert.True(frames.Average(frame => frame[ground].R) > 3 * frames.Average(frame => frame[top].R));
    }

    [Fact]
    public void A_comet_is_halfway_along_halfway_through_its_3_second_lap_with_its_tail_behind()
    {
        Rgbw[] frame = new Film(Film.Playing("Comet") with { Palette = Palette.Primary, Intensity = 0 }).At(1500 * Film.Millisecond);

        // The shortest tail is an eighth of the strip: 7.5 pixels.
        Assert.Equal(Segment.DefaultColor, frame[30]);
        Assert.Equal(Enumerable.Range(23, 8), Enumerable.Range(0, 60).Where(i => frame[i] != Rgbw.Black));
    }

    [Fact]
    public void An_effect_in_the_primary_colour_can_use_the_fourth_emitter_alone()
    {
        Rgbw[] sample = new Film(Film.Playing("Twinkle") with { Primary = Rgbw.Parse("000000ff") }).Sample();

        Assert.All(sample, pixel => Assert.Equal(0, pixel.R + pixel.G + pixel.B));
        Assert.Contains(sample, pixel => pixel.W > 65_000);
    }
}
