using static Sk68xx.Framework.Tests.Painted;

namespace Sk68xx.Framework.Tests;

public sealed class ShowForTests : IDisposable
{
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    private readonly Painted _broken = new("Broken", () => throw new InvalidOperationException("No paint."));
    private readonly TestLight _light;

    public ShowForTests()
    {
        _light = new TestLight(light => light.AddEffect(_broken));
    }

    private LightController Controller => _light.Controller;

    [Fact]
    public void It_shows_for_its_time_and_returns()
    {
        Controller.ShowFor(Red, Minute);

        Assert.Equal(Red, After(59));
        Assert.Equal(Rgbw.White, After(2));
        Assert.False(Controller.IsShowing);
    }

    [Fact]
    public void From_off_it_reads_as_on_and_returns_to_off()
    {
        Controller.TurnOff();
        Controller.ShowFor(Red, Minute);

        Assert.True(Controller.State.On);
        Assert.Equal(Red, After(1));
        Assert.Equal(Rgbw.Black, After(60));
    }

    [Fact]
    public void It_is_never_saved_but_the_change_before_it_is()
    {
        Controller.Update(state => state.WithColor(Green));
        Controller.ShowFor(Red, Minute);
        After(30);

        _light.CutPower();

        Assert.Equal(Green, After(1));
    }

    [Fact]
    public void A_second_one_starts_the_time_anew_and_returns_to_what_was_first_there()
    {
        Controller.ShowFor(Red, Minute);
        After(50);
        Controller.ShowFor(Green, Minute);

        Assert.Equal(Green, After(59));
        Assert.Equal(Rgbw.White, After(2));
    }

    [Fact]
    public void A_preset_is_shown_and_its_id_goes_with_it()
    {
        Controller.Update(state => state.WithColor(Green));
        Controller.SavePreset(2, "Lawn");
        Controller.Update(state => state.WithColor(Red));

        Controller.ShowFor(preset: 2, Minute);

        Assert.Equal((Green, 2), (After(1), Controller.State.PresetId));
        Assert.Equal((Red, null), (After(60), Controller.State.PresetId));
    }

    [Fact]
    public void Switching_off_ends_it_and_the_old_scene_is_there_at_the_next_switching_on()
    {
        Controller.ShowFor(Red, Minute);
        Controller.Toggle();
        Assert.Equal(Rgbw.Black, After(90));

        Controller.Toggle();
        Assert.Equal(Rgbw.White, After(1));
    }

    [Fact]
    public void Choosing_another_scene_keeps_that_scene()
    {
        Controller.ShowFor(Red, Minute);
        Controller.Update(state => state.WithColor(Green));

        Assert.Equal(Green, After(90));
    }

    [Fact]
    public void A_brightness_set_meanwhile_outlasts_it()
    {
        Controller.ShowFor(Red, Minute);
        Controller.Update(state => state.WithBrightness(0x33));

        Assert.Equal(Rgbw.Parse("330000"), After(1));
        Assert.Equal(Rgbw.Parse("333333"), After(60));
    }

    [Fact]
    public void Switching_on_meanwhile_is_not_lost()
    {
        Controller.TurnOff();
        Controller.ShowFor(Red, Minute);
        Controller.TurnOn();

        Assert.Equal(Rgbw.White, After(61));
    }

    [Fact]
    public void An_effect_that_fails_in_it_does_not_make_it_last()
    {
        _light.AllowWarnings = true;
        Controller.ShowFor(_broken, Minute);

        Assert.Equal(Rgbw.White, After(61));
        Assert.Contains("No paint.", Assert.Single(_light.Log));
    }

    [Fact]
    public void A_flash_shorter_than_the_fade_reaches_its_colour_and_leaves_as_quickly()
    {
        Controller.ShowFor(Red, TimeSpan.FromMilliseconds(200));

        Assert.Equal(Red, After(0.15));
        Assert.Equal(Rgbw.White, After(0.2));
        Assert.Equal(0.7, Controller.State.Transition.TotalSeconds);
    }

    [Fact]
    public void Without_a_fade_of_its_own_it_cuts_in_and_out()
    {
        Controller.ShowFor(state => state.WithColor(Red) with { Transition = TimeSpan.Zero }, Minute);

        Assert.Equal(Red, After(0));
        Assert.Equal(Rgbw.White, After(60));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Its_own_fade_does_not_outlast_it_when_someone_takes_over(bool on)
    {
        Controller.ShowFor(state => state.WithColor(Red) with { Transition = TimeSpan.Zero }, Minute);

        Controller.Update(state => on ? state.WithColor(Green) : state with { On = false });

        Assert.Equal(0.7, Controller.State.Transition.TotalSeconds);
    }

    [Fact]
    public void A_missing_preset_or_an_endless_time_is_refused()
    {
        Assert.Contains("no preset 9", Assert.Throws<ArgumentException>(() => Controller.ShowFor(9, Minute)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => Controller.ShowFor(Red, TimeSpan.MaxValue));
        Assert.False(Controller.IsShowing);
    }

    public void Dispose() => _light.Dispose();

    private Rgbw After(double seconds)
    {
        _light.Advance(seconds);
        return _light.Pixels[0];
    }
}
