using OwnEffects;

namespace Sk68xx.Lighting.Tests;

/// <summary>Each check catches the mistake that it is for, and says what to do.</summary>
public class EffectChecksTests
{
    [Fact]
    public void The_effects_in_the_manual_pass()
    {
        EffectChecks.All(new Swell());
        EffectChecks.MovesSmoothly(new Swell());
        EffectChecks.All(new Embers());
        EffectChecks.All(new FastSwell());
    }

    [Fact]
    public void An_effect_that_assumes_a_length_is_caught_with_the_shape_and_the_cause()
    {
        string message = Failure(new Drawn(canvas => canvas[5] = Rgbw.White));

        Assert.Contains("Drawn threw on a strip of 1 at 00:00:00", message);
        Assert.Contains("There is no pixel 5: the canvas has 0 to 0.", message);
    }

    [Fact]
    public void An_effect_that_runs_off_the_end_only_at_full_intensity_is_caught()
    {
        Assert.Contains("intensity 255", Failure(new Drawn(canvas => canvas[(int)(canvas.Intensity * canvas.Length)] = Rgbw.White)));
    }

    [Fact]
    public void An_effect_whose_count_of_milliseconds_overflows_is_caught()
    {
        Assert.Contains("There is no pixel -", Failure(new Drawn(canvas => canvas[(int)(long)(canvas.Seconds * 1000) % canvas.Length] = Rgbw.White)));
    }

    [Fact]
    public void A_dark_effect_is_caught() => Assert.Contains("stays dark", Failure(new Drawn(canvas => canvas.Fill(canvas.Secondary))));

    [Fact]
    public void State_in_a_field_is_caught()
    {
        int frames = 0;

        Assert.Contains("Effect<TState>, not in fields", Failure(new Drawn(canvas => canvas.Fill(canvas.ColorAt(frames++ / 997.0)))));
    }

    [Fact]
    public void Controls_that_are_declared_and_unused_or_used_and_undeclared_are_caught()
    {
        Assert.Contains("declares the controls [Speed, Primary], but responds to [Primary]", Failure(new Drawn(canvas => canvas.Fill(canvas.Primary), EffectControls.Speed | EffectControls.Primary)));
        Assert.Contains("but responds to [Palette, Primary]", Failure(new Drawn(canvas => canvas.Fill(canvas.Shade(1)), EffectControls.Palette)));
    }

    [Fact]
    public void An_effect_that_moves_but_says_that_it_is_still_is_caught()
    {
        Assert.Contains("Remove its IsStill", Failure(new Drawn(canvas => canvas.Fill(canvas.ColorAt(canvas.Seconds)), isStill: true)));
    }

    [Fact]
    public void An_effect_that_allocates_is_caught()
    {
        Assert.Contains("allocates", Failure(new Drawn(canvas => canvas.Pixels.Select(_ => Rgbw.White).ToArray().CopyTo(canvas.Pixels, 0))));
    }

    [Fact]
    public void A_blink_passes_all_but_the_check_for_smoothness()
    {
        var blink = new Drawn(canvas => canvas.Fill(canvas.Seconds % 2 < 1 ? Rgbw.White : Rgbw.Black));
        EffectChecks.All(blink);

        var failure = Assert.Throws<InvalidOperationException>(() => EffectChecks.MovesSmoothly(blink));

        Assert.Contains("jumps on a strip of 8 at 00:00:00.998", failure.Message);
    }

    private static string Failure(Effect effect) => Assert.Throws<InvalidOperationException>(() => EffectChecks.All(effect)).Message;
}
