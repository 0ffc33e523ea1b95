namespace Sk68xx.Lighting.Tests;

public class ButtonPanelTests
{
    private static readonly Button[] Four = [Button.Next, Button.Previous, Button.Brighter, Button.Dimmer];

    [Fact]
    public void Next_and_previous_step_through_the_effects_and_wrap()
    {
        using Rig rig = With(Four);

        Press(rig, Button.Next);
        Assert.Same(EffectCatalog.Rainbow, rig.State.MainSegment.Effect);

        Press(rig, Button.Previous, times: 2);
        Assert.Same(EffectCatalog.All[^1], rig.State.MainSegment.Effect);

        Press(rig, Button.Next);
        Assert.Equal(["ff0000", "ff0000"], rig.Settled());
    }

    [Fact]
    public void Only_selected_segments_get_the_next_effect()
    {
        using Rig rig = With(Four);
        rig.Show(new Segment(0, 1) { Selected = false }, new Segment(1, 2));

        Press(rig, Button.Next);

        Assert.Equal([EffectCatalog.Solid, EffectCatalog.Rainbow], rig.State.Segments.Select(segment => segment.Effect));
    }

    [Fact]
    public void Dimmer_and_brighter_take_a_step_a_press()
    {
        using Rig rig = With(Four);

        Press(rig, Button.Dimmer, times: 3);
        Assert.Equal("800000", rig.Settled()[0]);

        Press(rig, Button.Brighter);
        Assert.Equal("a40000", rig.Settled()[0]);
    }

    [Fact]
    public void A_held_button_repeats_until_it_is_let_go()
    {
        using Rig rig = With(Four);

        // Steps at 0, 400 and 550 ms.
        Press(rig, Button.Dimmer, ms: 600);
        Wait(rig, ms: 2000);

        Assert.Equal("800000", rig.Settled()[0]);
    }

    [Fact]
    public void Repeats_stop_at_the_dimmest_light_and_at_full()
    {
        using Rig rig = With(Four);

        Press(rig, Button.Dimmer, ms: 5000);
        Assert.Equal("010000", rig.Settled()[0]);

        Press(rig, Button.Brighter, ms: 5000);
        Assert.Equal("ff0000", rig.Settled()[0]);
    }

    [Fact]
    public void A_long_press_switches_off_once_while_still_held_and_is_no_click()
    {
        using Rig rig = With(Four);

        rig.App.Buttons.Set(Button.Previous, down: true);
        Wait(rig, ms: 690);
        Assert.True(rig.State.On);

        Wait(rig, ms: 800);
        Assert.False(rig.State.On);

        rig.App.Buttons.Set(Button.Previous, down: false);
        Assert.Equal("000000", rig.Settled()[0]);

        Press(rig, Button.Previous, ms: 800);
        Assert.Equal("ff0000", rig.Settled()[0]);
    }

    [Theory]
    [InlineData((int)Button.Next, "100000")]
    [InlineData((int)Button.Previous, "100000")]
    [InlineData((int)Button.Brighter, "100000")]
    [InlineData((int)Button.Dimmer, "000000")]
    public void Any_click_but_dimmer_brings_back_a_light_that_is_off_as_it_was(int button, string expected)
    {
        using Rig rig = With(Four);
        rig.Change(state => state with { On = false, Brightness = 0x10 });

        Press(rig, (Button)button);

        Assert.Equal(expected, rig.Settled()[0]);
    }

    [Fact]
    public void A_long_press_on_next_steps_through_the_presets_in_order()
    {
        using Rig rig = With(Four);
        SavePresets(rig);

        Assert.Equal(["000002", "000009", "000002"], Enumerable.Range(0, 3).Select(_ => NextPreset()));

        Press(rig, Button.Dimmer);
        Assert.Equal("000009", NextPreset());

        string NextPreset()
        {
            Press(rig, Button.Next, ms: 800);
            return rig.Settled()[0];
        }
    }

    [Fact]
    public void With_no_presets_a_long_press_on_next_changes_nothing()
    {
        using Rig rig = With(Four);

        Press(rig, Button.Next, ms: 800);

        Assert.Equal("ff0000", rig.Settled()[0]);
    }

    [Theory]
    [InlineData((int)Button.Next)]
    [InlineData((int)Button.Dimmer)]
    public void A_lone_button_reaches_brightness_presets_power_and_effects(int which)
    {
        var button = (Button)which;
        using Rig rig = With(button);
        SavePresets(rig);

        Assert.Equal("100000", After(times: 2));
        Assert.Equal("340000", After(times: 2));
        Assert.Equal("000002", After(times: 3));
        Assert.Equal("000000", After(times: 1, ms: 800));
        Assert.Equal("000002", After(times: 1));

        After(times: 1);
        Assert.Same(EffectCatalog.Rainbow, rig.State.MainSegment.Effect);

        string After(int times, int ms = 100)
        {
            Press(rig, button, ms, times);
            Wait(rig, ms: 400);
            return rig.Settled()[0];
        }
    }

    [Fact]
    public void An_edge_that_is_reported_twice_counts_once()
    {
        using Rig rig = With(Four);

        Array.ForEach([false, true, true, false, false], down => rig.App.Buttons.Set(Button.Dimmer, down));

        Assert.Equal("ce0000", rig.Settled()[0]);
    }

    private static Rig With(params Button[] buttons) => new(Rig.Plain(2), buttons: buttons);

    private static void SavePresets(Rig rig)
    {
        foreach (byte id in (byte[])[9, 2])
        {
            rig.App.Presets.Save(id, "Blue", rig.State.WithSelected(segment => segment with { Primary = Rgbw.From8Bit(0, 0, id) }));
        }
    }

    private static void Press(Rig rig, Button button, int ms = 100, int times = 1)
    {
        for (int i = 0; i < times; i++)
        {
            rig.App.Buttons.Set(button, down: true);
            Wait(rig, ms);
            rig.App.Buttons.Set(button, down: false);
            Wait(rig, ms: 100);
        }
    }

    /// <summary>Steps the panel only when it asks to be stepped, as the app does.</summary>
    private static void Wait(Rig rig, int ms)
    {
        TimeSpan end = rig.Clock.Now + TimeSpan.FromMilliseconds(ms);
        while (rig.App.Buttons.Step(rig.Clock.Now) is var wait && rig.Clock.Now + wait <= end)
        {
            rig.Clock.Advance(wait);
        }

        rig.Clock.Advance(end - rig.Clock.Now);
    }
}
