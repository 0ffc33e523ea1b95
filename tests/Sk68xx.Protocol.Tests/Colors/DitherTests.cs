namespace Sk68xx.Tests;

public class DitherTests
{
    private static readonly Rgbw HalfAStep = Rgbw.From16Bit(129, 129, 129);

    [Theory]
    [InlineData("SK6803")]
    [InlineData("SKC6812")]
    public void Each_pixel_at_half_a_step_averages_a_half_and_neighbours_take_turns(string chip)
    {
        int[][] frames = Frames(Chip.Find(chip), DitherMode.On, framesPerSecond: 400, HalfAStep);

        Assert.All(Enumerable.Range(0, 8), pixel => Assert.Equal(0.5, frames.Average(frame => frame[pixel])));
        Assert.All(frames, frame => Assert.InRange(frame.Sum(), 3, 5));
    }

    [Fact]
    public void Any_level_averages_to_within_a_32nd_of_a_step()
    {
        Assert.All(Enumerable.Range(2570, 257).Where(value => value % 16 == 3), value =>
        {
            int[][] frames = Frames(Chip.Sk6803, DitherMode.On, 400, Rgbw.From16Bit((ushort)value, (ushort)value, (ushort)value));
            Assert.Equal(value / 257.0, frames.Average(frame => frame[3]), 1 / 32.0);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(255)]
    public void A_whole_step_never_moves(byte level)
    {
        Assert.Equal([level], Frames(Chip.Sk6803, DitherMode.On, 400, Rgbw.From8Bit(level, level, level)).SelectMany(frame => frame).Distinct());
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(99, false)]
    [InlineData(100, true)]
    public void Auto_dithers_only_from_100_frames_a_second(double framesPerSecond, bool dithers)
    {
        int[][] frames = Frames(Chip.Sk6803, DitherMode.Auto, framesPerSecond, HalfAStep);

        Assert.Equal(dithers, frames.Any(frame => frame.Contains(0)));
    }

    [Fact]
    public void Auto_stops_on_the_first_frame_after_a_stall()
    {
        var bench = new Bench(Chip.Sk6803, 8) { Strip = { Dither = DitherMode.Auto } };
        for (int i = 0; i < 40; i++)
        {
            bench.Now += TimeSpan.FromMilliseconds(5);
            bench.ShowFilled(HalfAStep);
        }

        Assert.Contains("000000", bench.Output.Hex);
        bench.Now += TimeSpan.FromMilliseconds(500);
        Assert.All(bench.Show(), hex => Assert.Equal("010101", hex));
    }

    /// <summary>256 frames of 8 grey pixels, each checked to be neutral.</summary>
    private static int[][] Frames(Chip chip, DitherMode mode, double framesPerSecond, Rgbw grey)
    {
        var bench = new Bench(chip, 8) { Strip = { Dither = mode } };
        return [.. Enumerable.Range(0, 256).Select(_ =>
        {
            bench.Now += TimeSpan.FromSeconds(1 / framesPerSecond);
            bench.ShowFilled(grey);
            Assert.All(bench.Leds.Pixels, pixel => Assert.True(pixel.R == pixel.G && pixel.G == pixel.B));
            return bench.Leds.Pixels.Select(pixel => (int)pixel.To8Bit().R).ToArray();
        })];
    }
}
