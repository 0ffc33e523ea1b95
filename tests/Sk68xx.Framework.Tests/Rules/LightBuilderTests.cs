using static Sk68xx.Framework.Tests.Painted;

namespace Sk68xx.Framework.Tests;

public class LightBuilderTests
{
    public static TheoryData<string, Action<LightBuilder>> Mistakes => new()
    {
        { "there is a 'Fairy Lights' already", light => light.AddEffect(new Painted("fairy-lights", Red)) },
        { "there is a 'Ocean' already", light => light.AddPalette(new Palette("OCEAN", Red, Green)) },
        { "all 256 are taken", light => Enumerable.Range(0, 256).ToList().ForEach(n => light.AddEffect(new Painted($"Own {n}", Red))) },
        { "there is an input 'Door' already", light => light.AddSensor(light.AddSwitch("Door").Name.ToLowerInvariant(), 0, 1) },
        { "may have 32 inputs", light => Enumerable.Range(0, 33).ToList().ForEach(n => light.AddSwitch($"Door {n}")) },
        { "cannot run from 5 to 5", light => light.AddSensor("Heat", 5, 5) },
        { "from 10 ms to a year", light => light.Every(TimeSpan.Zero, () => { }) },
        { "has not started yet", light => light.Controller.TurnOn() },
        { "no switch called 'Dor'. The light has Door.", light => light.Controller.Switch(light.AddSwitch("Door").Name.Remove(1, 1)) },
    };

    public static TheoryData<string, Func<LightState, LightState>> BadChanges => new()
    {
        { "AddEffect", state => state.WithEffect(new Painted("Stray", Red)) },
        { "AddPalette", state => state.WithSelected(segment => segment with { Palette = null }) },
        { "segments", state => state with { Segments = [new Segment(0, 11)] } },
        { "segments", state => state with { Segments = [] } },
        { "segments", _ => null },
        { "Transition", state => state with { Transition = TimeSpan.FromDays(1) } },
        { "64 characters", state => state.WithSelected(segment => segment with { Name = new string('x', 65) }) },
    };

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void A_mistake_in_the_setup_is_named(string message, Action<LightBuilder> configure)
    {
        Assert.Contains(message, Assert.ThrowsAny<Exception>(() => new TestLight(configure)).Message);
    }

    [Theory]
    [MemberData(nameof(BadChanges))]
    public void A_change_that_could_not_be_shown_or_saved_is_refused_whole(string message, Func<LightState, LightState> change)
    {
        using var light = new TestLight(_ => { });
        LightState before = light.Controller.State;

        Assert.Contains(message, Assert.Throws<ArgumentException>(() => light.Controller.Update(change)).Message);
        Assert.Same(before, light.Controller.State);
    }

    [Fact]
    public void While_it_is_configured_effects_can_be_found_and_the_log_written()
    {
        using var light = new TestLight(builder =>
        {
            builder.AddEffect(new Painted("Lawn", Green));
            builder.Controller.Log($"{builder.Controller.Effect("fire")} and {builder.Controller.Effect("lawn")}");
        });

        Assert.Equal(["Fire and Lawn"], light.Log);
    }

    [Fact]
    public void Nothing_can_be_added_once_the_light_has_started()
    {
        LightBuilder kept = null;
        using var light = new TestLight(builder => kept = builder);

        Assert.Throws<InvalidOperationException>(() => kept.AddSwitch("Late"));
    }

    [Fact]
    public void Two_lights_have_each_their_own_effects_and_the_buttons_reach_them()
    {
        using var red = new TestLight(light => light.AddEffect(new Painted("Own", Red)));
        using var green = new TestLight(light => light.AddEffect(new Painted("Own", Green)));

        foreach (TestLight light in new[] { red, green })
        {
            light.Press(Button.Previous);
            light.Advance(seconds: 1);
        }

        Assert.Equal((Red, Green), (red.Pixels[0], green.Pixels[0]));
    }

    [Fact]
    public void A_preset_keeps_its_effect_through_reordering_and_through_that_effects_absence()
    {
        Effect[] effects = [new Painted("Red", Red), new Painted("Green", Green)];
        Effect[] added = effects;
        using var light = new TestLight(builder => Array.ForEach(added, builder.AddEffect)) { AllowWarnings = true };
        light.Controller.Update(state => state.WithEffect(effects[0]));
        light.Controller.SavePreset(1, "Mine");

        Assert.Equal(Red, RecalledWith(effects[1], effects[0]));
        Assert.Equal(Rgbw.White, RecalledWith(effects[1]));
        Assert.Equal(Red, RecalledWith(effects[0]));
        Assert.Contains("Red", Assert.Single(light.Log));

        Rgbw RecalledWith(params Effect[] own)
        {
            added = own;
            light.CutPower();
            light.Controller.Recall(1);
            light.Advance(seconds: 5);
            return light.Pixels[0];
        }
    }

    [Fact]
    public void Changes_from_many_threads_are_all_kept()
    {
        using var light = new TestLight(_ => { });

        Parallel.For(0, 200, _ => light.Controller.Update(state => state with { Brightness = (byte)(state.Brightness - 1) }));

        Assert.Equal(55, light.Controller.State.Brightness);
    }

    [Fact]
    public void A_list_of_segments_that_its_maker_changes_later_does_not_change_the_light()
    {
        using var light = new TestLight(_ => { });
        List<Segment> mine = [new Segment(0, 5)];

        light.Controller.Update(state => state with { Segments = mine });
        mine.Clear();

        Assert.Single(light.Controller.State.Segments);
    }
}
