using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public abstract class PresetCardTests(Browser browser) : PageTest(browser)
{
    [SkippableFact]
    public async Task A_preset_is_saved_applied_and_deleted()
    {
        await Open();

        await Enter(AriaRole.Textbox, "Preset name", "Evening");
        await Expect(Button("Evening")).ToHaveAttributeAsync("aria-pressed", "true");
        await Button("White").ClickAsync();
        await ShowsEverywhere("ffffff");
        await Expect(Button("Evening")).ToHaveAttributeAsync("aria-pressed", "false");

        await Button("Evening").ClickAsync();
        await ShowsEverywhere("ff0000");

        await Button("Delete Evening").ClickAsync();
        await Agree("Delete");
        await Expect(Button("Evening")).ToBeHiddenAsync();
        Assert.Empty(Rig.App.Presets.All);
    }

    [SkippableFact]
    public async Task A_name_in_use_replaces_that_preset_after_asking()
    {
        await Prepare();
        Rig.App.Presets.Save(7, "Evening", Rig.State.WithBrightness(1));
        await Load();

        await Enter(AriaRole.Textbox, "Preset name", "Evening");
        await Agree("Replace");

        await Until(() => Rig.App.Presets.All.ToArray() is [{ Id: 7, Brightness: 255 }]);
    }

    [SkippableFact]
    public async Task Saving_never_overwrites_a_preset_that_another_client_has_just_saved()
    {
        await Open();
        await Named(AriaRole.Textbox, "Preset name").FillAsync("Mine");

        Rig.App.Presets.Save(1, "Theirs", Rig.State);
        await Page.Keyboard.PressAsync("Enter");

        await Expect(Button("Mine")).ToBeVisibleAsync();
        Assert.Equal(["Theirs", "Mine"], Rig.App.Presets.All.Select(preset => preset.Name));
    }

    [SkippableFact]
    public async Task A_preset_saved_elsewhere_appears()
    {
        await Open();

        Rig.App.Presets.Save(3, "Party", Rig.State);

        await Expect(Button("Party")).ToBeVisibleAsync();
    }

    public sealed class InChromium(Chromium browser) : PresetCardTests(browser);

    public sealed class InFirefox(Firefox browser) : PresetCardTests(browser);
}
