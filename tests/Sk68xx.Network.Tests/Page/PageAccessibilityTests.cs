using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public abstract class PageAccessibilityTests(Browser browser) : PageTest(browser)
{
    [SkippableFact]
    public async Task A_phone_shows_power_brightness_and_effects_at_once_and_folds_the_rest_away()
    {
        Configure = light => light.AddSchedules();
        await Open(phone: new() { ViewportSize = new() { Width = 360, Height = 640 } });

        foreach (ILocator control in new[] { Switch("Power"), Slider("Brightness"), Choice("Effect", "Solid") })
        {
            await Expect(control).ToBeInViewportAsync(new() { Ratio = 1 });
        }

        await Expect(Page.Locator("h2:visible")).ToHaveTextAsync(["Effect", "Colour", "Presets", "Sleep timer", "Playlists", "Schedule", "Segments", "Backup"]);
        await Expect(Named(AriaRole.Region, "More").Locator("input:visible, button:visible")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task Every_control_has_a_name_and_room_for_a_finger_on_a_small_phone()
    {
        Configure = light => light.AddSchedules();
        await Prepare(Rig.Plain(4, Chip.Skc6812NeutralWhite), new() { ViewportSize = new() { Width = 320, Height = 568 } });
        var longNamed = new Segment(0, 2) { Name = new string('W', LightState.MaxNameLength), Effect = EffectCatalog.Rainbow, Palette = Palette.ThreeColors };
        Elsewhere(state => state with { Segments = [longNamed, new Segment(2, 4)] });
        Rig.App.Presets.Save(1, longNamed.Name, Rig.State);
        Rig.App.Presets.Save(2, longNamed.Name, Rig.State, new Playlist([new(1, TimeSpan.Zero, TimeSpan.Zero)]));
        await Load();
        await OpenSegment("WWW");
        foreach (string title in new[] { "Sleep timer", "Playlists", "Schedule", "Backup" })
        {
            await Unfold(title);
        }

        // In a snapshot, a name follows its role in quotes.
        string tree = await Page.Locator("body").AriaSnapshotAsync();
        Assert.Contains("- slider \"Hue\"", tree);
        Assert.DoesNotMatch("- (button|slider|switch|radio|radiogroup|textbox|spinbutton|meter|img)\\b(?! \")", tree);

        string[] cramped = await Page.Locator("input:visible, button:visible, summary:visible").EvaluateAllAsync<string[]>("""
            controls => controls
              .map(control => control.closest(".switch") ?? control)
              .filter(target => Math.min(target.offsetWidth, target.offsetHeight) < 44)
              .map(target => target.outerHTML)
            """);
        Assert.Empty(cramped);
        Assert.Equal(0, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
    }

    [SkippableTheory]
    [InlineData(ReducedMotion.NoPreference, "0.15s")]
    [InlineData(ReducedMotion.Reduce, "0s")]
    public async Task Controls_move_only_for_those_who_do_not_mind(ReducedMotion preference, string duration)
    {
        await Open(phone: new() { ReducedMotion = preference });

        await Expect(Switch("Power")).ToHaveCSSAsync("transition-duration", duration);
    }

    public sealed class InChromium(Chromium browser) : PageAccessibilityTests(browser);

    public sealed class InFirefox(Firefox browser) : PageAccessibilityTests(browser);
}
