using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public abstract class PlaylistCardTests(Browser browser) : PageTest(browser)
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    [SkippableFact]
    public async Task A_playlist_is_made_played_moved_on_stopped_and_deleted()
    {
        await OpenWithScenes();

        await Button("Add playlist").ClickAsync();
        await Named(AriaRole.Textbox, "Playlist name").FillAsync("<b>Evening</b>");
        await Retype(Step(2).GetByLabel("Seconds"), "2.5");
        await Step(2).GetByLabel("Move up").ClickAsync();
        await Step(2).GetByLabel("Remove").ClickAsync();
        await Button("Add step").ClickAsync();
        await Retype(Step(3).GetByLabel("Fade in"), "0");
        await Switch("Endless").ClickAsync();
        await Retype(Named(AriaRole.Spinbutton, "Times to play"), "2");
        await Page.GetByLabel("Afterwards").SelectOptionAsync("Go back");
        await Button("Save and play").ClickAsync();

        await ShowsEverywhere("00ff00");
        Playlist saved = Rig.App.Presets.Find(4).Playlist;
        Assert.Equal([new(2, 2.5 * Second, 0.7 * Second), new(3, 10 * Second, 0.7 * Second), new(1, 10 * Second, TimeSpan.Zero)], saved.Entries);
        Assert.Equal((2, Playlist.PresetBefore, false), (saved.Repeat, saved.EndPreset, saved.Shuffles));
        await Expect(Button("<b>Evening</b> 3 steps, twice")).ToHaveAttributeAsync("aria-pressed", "true");

        await Button("Next").ClickAsync();
        await Expect(Page.GetByText("Playing Sea")).ToBeVisibleAsync();
        await Button("Stop").ClickAsync();
        await Expect(Button("Stop")).ToBeHiddenAsync();

        await Button("Delete <b>Evening</b>").ClickAsync();
        await Agree("Delete");
        await Until(() => Rig.App.Presets.Find(4) is null);
    }

    [SkippableFact]
    public async Task Editing_keeps_what_was_not_touched_even_a_preset_that_is_missing()
    {
        var list = new Playlist([new(77, TimeSpan.Zero, 3 * Second), new(9, 0.1 * Second, Second), new(1, 86_400 * Second, Second)]) { Repeat = 300, EndPreset = 78 };
        await OpenWithScenes(list);

        await Button("Edit Old").ClickAsync();
        await Switch("Shuffle").ClickAsync();
        await Button("Save and play").ClickAsync();

        await Until(() => Rig.App.Presets.Find(9).Playlist.Shuffles);
        Playlist saved = Rig.App.Presets.Find(9).Playlist;
        Assert.Equal(list.Entries, saved.Entries);
        Assert.Equal((300, 78), (saved.Repeat, saved.EndPreset));
    }

    [SkippableFact]
    public async Task A_save_that_fails_says_so_and_leaves_the_form_as_it_was()
    {
        await OpenWithScenes();
        RequestsMayFail = true;
        await Page.RouteAsync("**/json/state", route => route.FulfillAsync(new() { Status = 507, Body = """{"error":"The disk is full."}""" }));

        await Button("Add playlist").ClickAsync();
        await Enter(AriaRole.Textbox, "Playlist name", "Evening");

        await Expect(Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Status)).ToHaveTextAsync("The disk is full.");
        await Expect(Named(AriaRole.Textbox, "Playlist name")).ToHaveValueAsync("Evening");
    }

    private ILocator Step(int number) => Named(AriaRole.Group, $"Step {number}");

    private async Task OpenWithScenes(Playlist list = null)
    {
        await Prepare();
        foreach ((int id, string name, string color) in new[] { (1, "Embers", "ff0000"), (2, "Forest", "00ff00"), (3, "Sea", "0000ff") })
        {
            Rig.App.Presets.Save(id, name, Rig.State.WithSelected(segment => segment with { Primary = Rgbw.Parse(color) }));
        }

        if (list is not null)
        {
            Rig.App.Presets.Save(9, "Old", Rig.State, list);
        }

        await Load();
        await Unfold("Playlists");
    }

    public sealed class InChromium(Chromium browser) : PlaylistCardTests(browser);

    public sealed class InFirefox(Firefox browser) : PlaylistCardTests(browser);
}
