using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

[Collection(nameof(Chromium))]
public sealed class PageAccessibilityTests(Chromium chromium) : PageTest(chromium)
{
    [SkippableFact]
    public async Task The_keyboard_alone_works_the_lights()
    {
        await Open();

        await Press("Tab", "Space");
        await ShowsEverywhere("000000");

        await Press("Tab", "Home", "ArrowRight", "ArrowRight");
        await ShowsEverywhere("030000");

        await Press("End", "Tab", "ArrowDown");
        await Until(() => Rig.State is { Brightness: 255, MainSegment.Effect.Name: "Rainbow" });
        await Expect(Slider("Speed")).ToBeVisibleAsync();
        await Expect(Choice("Effect", "Rainbow")).ToBeFocusedAsync();
        await Expect(Page.Locator(":focus + .face")).ToHaveCSSAsync("outline-style", "solid");
    }

    [SkippableFact]
    public async Task Every_control_has_a_name_and_room_for_a_finger_on_a_small_phone()
    {
        await Prepare(Rig.Plain(4, Chip.Skc6812NeutralWhite), new() { ViewportSize = new() { Width = 320, Height = 568 } });
        var longNamed = new Segment(0, 2) { Name = new string('W', LightState.MaxNameLength), Effect = EffectCatalog.Rainbow, Palette = Palette.ThreeColors };
        Elsewhere(state => state with { Segments = [longNamed, new Segment(2, 4)] });
        Rig.App.Presets.Save(1, longNamed.Name, Rig.State);
        await Load();
        await OpenSegment("WWW");

        // In a snapshot, a name follows its role in quotes.
        string tree = await Page.Locator("body").AriaSnapshotAsync();
        Assert.Contains("- slider \"Hue\"", tree);
        Assert.DoesNotMatch("- (button|slider|switch|radio|radiogroup|textbox|spinbutton|meter|img)\\b(?! \")", tree);

        string[] cramped = await Page.Locator("input:visible, button:visible, summary").EvaluateAllAsync<string[]>("""
            controls => controls
              .map(control => control.closest(".switch") ?? control)
              .filter(target => Math.min(target.offsetWidth, target.offsetHeight) < 44)
              .map(target => target.outerHTML)
            """);
        Assert.Empty(cramped);
        Assert.Equal(320, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [SkippableTheory]
    [InlineData(ReducedMotion.NoPreference, "0.15s")]
    [InlineData(ReducedMotion.Reduce, "0s")]
    public async Task Controls_move_only_for_those_who_do_not_mind(ReducedMotion preference, string duration)
    {
        await Open(phone: new() { ReducedMotion = preference });

        await Expect(Switch("Sleep timer")).ToHaveCSSAsync("transition-duration", duration);
    }

    private async Task Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }
}
