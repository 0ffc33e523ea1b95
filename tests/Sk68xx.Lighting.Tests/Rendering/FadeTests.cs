namespace Sk68xx.Lighting.Tests;

public sealed class FadeTests : IDisposable
{
    private static readonly Rgbw Blue = Rgbw.Parse("0000ff");

    // One red pixel. A fifth of full is 33 in hex.
    private readonly Rig _rig = new(Rig.Plain(1));

    public FadeTests() => _rig.FadeOver(seconds: 1);

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void A_new_colour_fades_in_over_the_transition()
    {
        _rig.ChangeSegment(segment => segment with { Primary = Blue });

        Assert.Equal(["ff0000", "cc0033", "3300cc", "0000ff"], Frames(0, 0.2, 0.6, 0.2));
    }

    [Fact]
    public void Switching_off_fades_and_switching_on_brings_the_light_back()
    {
        _rig.Change(state => state with { On = false });
        Assert.Equal(["ff0000", "cc0000", "000000"], Frames(0, 0.2, 0.8));

        _rig.Change(state => state with { On = true });
        Assert.Equal(["000000", "330000", "ff0000"], Frames(0, 0.2, 0.8));
    }

    [Fact]
    public void The_outgoing_effect_keeps_moving()
    {
        _rig.Show(new Segment(0, 1) { Effect = Sketch.Tenths });
        _rig.ChangeSegment(segment => segment with { Effect = EffectCatalog.Solid, Primary = Rgbw.Black });
        _rig.Change(state => state with { TransitionOnce = TimeSpan.FromSeconds(10) });

        // Half of 60 tenths.
        Assert.Equal(["000a00", "001e00"], Frames(1, 5));
    }

    [Fact]
    public void A_change_during_a_fade_carries_on_from_the_mixture()
    {
        _rig.ChangeSegment(segment => segment with { Primary = Blue });
        _rig.Frame();
        _rig.ChangeSegment(segment => segment with { Primary = Rgbw.Parse("00ff00") });

        // 204 and 51 times four fifths are 163 and 41.
        Assert.Equal(["cc0033", "a33329", "00ff00"], Frames(0.2, 0.2, 0.8));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_light_follows_a_slider_that_moves_on_every_frame(bool master)
    {
        for (byte level = 30; level > 0; level--)
        {
            _rig.Change(state => master ? state.WithBrightness(level) : state.WithSelected(segment => segment with { Primary = Rgbw.From8Bit(level, 0, 0) }));
            _rig.Frame(afterSeconds: 0.1);
        }

        // Each frame closes a tenth of the gap to at most 30: 30 + 225 × 0.9²⁹ is 41.
        Assert.InRange(Rgbw.Parse(_rig.Output.Hex[0]).To8Bit().R, 1, 41);
    }

    [Fact]
    public void Switching_on_into_a_new_colour_shows_nothing_of_the_old()
    {
        _rig.Change(state => state with { On = false });
        _rig.Settled();

        _rig.Change(state => state.WithSelected(segment => segment with { Primary = Blue }) with { On = true });

        Assert.Equal(["000000", "000033"], Frames(0, 0.2));
    }

    [Fact]
    public void A_transition_given_once_does_not_outlast_its_change()
    {
        Assert.Equal(["0000ff"], _rig.Show(new Segment(0, 1) { Primary = Blue }));

        _rig.Change(state => state with { On = false });

        Assert.Equal(["0000ff", "0000cc"], Frames(0, 0.2));
    }

    [Fact]
    public void A_new_speed_changes_the_pace_and_not_the_picture()
    {
        _rig.Show(new Segment(0, 1) { Effect = Sketch.Tenths });
        _rig.ChangeSegment(segment => segment with { Speed = 0 });

        // 16 tenths at the old speed, then an eighth of 8 and of 80.
        Assert.Equal(["001000", "001100", "001b00"], Frames(1.6, 0.8, 8));
    }

    [Fact]
    public void A_change_to_one_segment_does_not_restart_another()
    {
        using var rig = new Rig(Rig.Plain(2));
        var running = new Segment(0, 1) { Effect = Sketch.Tenths };
        rig.Show(running, new Segment(1, 2));
        rig.Frame(afterSeconds: 1.6);

        Assert.Equal(["001000", "000000"], rig.Show(running, new Segment(1, 2) { Effect = Sketch.Tenths }));
    }

    [Fact]
    public void A_fade_across_2_to_the_32_milliseconds_finishes()
    {
        _rig.Clock.Advance(TimeSpan.FromMilliseconds((1L << 32) - 500) - _rig.Clock.Now);
        _rig.ChangeSegment(segment => segment with { Primary = Blue });

        Assert.Equal(["ff0000", "3300cc", "0000ff"], Frames(0, 0.8, 0.2));
    }

    [Fact]
    public void An_effects_time_is_exact_after_a_year()
    {
        List<long> times = [];
        _rig.Show(new Segment(0, 1) { Effect = new Sketch((canvas, _) => Note(canvas.Time)) });

        Frames(365 * 86_400, 0.02, 0.02);

        Assert.Equal([0, 31_536_000_000_000, 31_536_000_020_000, 31_536_000_040_000], times);

        Rgbw Note(long time)
        {
            times.Add(time);
            return Rgbw.Black;
        }
    }

    private string[] Frames(params double[] gapsInSeconds) => [.. gapsInSeconds.Select(gap => _rig.Frame(gap)[0])];
}
