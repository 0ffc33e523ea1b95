namespace Sk68xx.Lighting.Tests;

public class SmoothnessTests
{
    private const long Year = 365L * 86_400 * Film.Second;

    /// <summary>All that move, but for the wiring test and Text, which are meant to step.</summary>
    public static TheoryData<string> Effects => [.. EffectCatalog.All.Where(effect => effect.Moves && effect is not (WiringTest or ScrollingText)).Select(effect => effect.Name)];

    [Theory]
    [MemberData(nameof(Effects))]
    public void Nothing_pops_in_or_out_at_the_start_across_2_to_the_32_ms_or_after_a_year(string name)
    {
        EffectChecks.MovesSmoothly(EffectCatalog.All.Find(name));
    }

    [Theory]
    [MemberData(nameof(Effects))]
    public void After_a_year_the_picture_still_moves_in_steps_of_milliseconds(string name)
    {
        double[] steps = Steps(new Film(Film.Playing(name, 16) with { Palette = Palette.Rainbow }), Year, seconds: 2);

        Assert.InRange(steps.Count(step => step > 0), steps.Length / 3, steps.Length);
    }

    [Theory]
    [MemberData(nameof(Effects))]
    public void Nothing_jumps_where_a_phase_overflows(string name)
    {
        var film = new Film(Film.Playing(name, 16) with { Palette = Palette.Rainbow });

        // A phase overflows after 2^16 periods. This tries each round number that a period may be, up to two minutes.
        for (long periodMs = 10; periodMs <= 120_000; periodMs += periodMs < 10_000 ? 10 : 100)
        {
            long overflow = (periodMs * Film.Millisecond) << 16;
            Assert.InRange(Screening.LargestStep(film.At(overflow - 1), film.At(overflow)), 0, 0.05);
        }
    }

    [Fact]
    public void A_slow_fade_moves_in_steps_far_finer_than_8_bits()
    {
        double[] steps = Steps(new Film(Film.Playing("Sunrise", 1)), start: 0);

        Assert.InRange(steps.Max(), 1 / 65535.0, 16 / 65535.0);
    }

    /// <summary>How much the picture changes in each 2 ms.</summary>
    private static double[] Steps(Film film, long start, int seconds = 10)
    {
        Rgbw[][] frames = [.. Enumerable.Range(0, seconds * 500).Select(frame => film.At(start + (frame * 2 * Film.Millisecond)))];
        return [.. frames.Zip(frames.Skip(1), Screening.LargestStep)];
    }
}
