using System.Collections.Concurrent;
using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public abstract class PageConnectionTests(Browser browser) : PageTest(browser)
{
    public override Task InitializeAsync()
    {
        HasWebSocket = false;
        return Task.CompletedTask;
    }

    [SkippableFact]
    public async Task Nothing_is_sent_while_a_request_is_out_and_then_only_a_sliders_latest_value()
    {
        await OpenWithClock();

        // Firefox does not report what a request holds, so this is what the controller was told.
        ConcurrentQueue<int> brightnesses = [];
        Rig.App.Keeper.Changed += () => brightnesses.Enqueue(Rig.State.Brightness);

        // However slowly the test runs from here, the page's timeout does not run out.
        await Page.Clock.PauseAtAsync(DateTime.UtcNow.AddHours(1));
        var held = new TaskCompletionSource<IRoute>(TaskCreationOptions.RunContinuationsAsynchronously);
        await Page.RouteAsync("**/json/state", route => held.SetResult(route), new() { Times = 1 });
        await Slider("Brightness").FillAsync("10");
        IRoute first = await held.Task;
        int requestsSoFar = Requests.Count;

        await Slider("Brightness").FillAsync("20");
        await Slider("Hue").FillAsync("120");
        await Slider("Brightness").FillAsync("30");
        await Slider("Brightness").FillAsync("40");
        await Page.Clock.RunForAsync(2500);
        Assert.Equal(requestsSoFar, Requests.Count);

        await first.ContinueAsync();
        await Page.Clock.ResumeAsync();
        await ShowsEverywhere("002800");
        Assert.Equal([10, 40], brightnesses.Distinct());
    }

    [SkippableFact]
    public async Task The_page_says_when_the_controller_is_unreachable_and_recovers()
    {
        RequestsMayFail = true;
        await Open();

        await Page.Context.SetOfflineAsync(true);
        await Button("White").ClickAsync();
        await Expect(Announcement("That change did not get through.")).ToBeVisibleAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("unreachable");

        Elsewhere(state => state.WithBrightness(51));
        await Page.Context.SetOfflineAsync(false);
        await Expect(Slider("Brightness")).ToHaveValueAsync("51");
        await Expect(Page.Locator("[role=alert]")).ToBeEmptyAsync();
        await ShowsEverywhere("330000");
    }

    [SkippableFact]
    public async Task A_request_that_is_never_answered_is_given_up()
    {
        await OpenWithClock();
        var held = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await Page.RouteAsync("**/json/**", _ => held.TrySetResult());
        await held.Task;

        await Page.Clock.RunForAsync(6000);
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("unreachable");

        await Page.UnrouteAllAsync();
        await Button("White").ClickAsync();
        await ShowsEverywhere("ffffff");
    }

    [SkippableFact]
    public async Task A_refusal_is_shown_in_the_controllers_words_and_the_control_goes_back()
    {
        RequestsMayFail = true;
        await Open();
        await Page.RouteAsync("**/json/state", route => route.FulfillAsync(new() { Status = 400, Json = new { error = "Not today." } }));

        await Switch("Power").ClickAsync();

        await Expect(Announcement("Not today.")).ToBeVisibleAsync();
        await Expect(Switch("Power")).ToBeCheckedAsync();
    }

    [SkippableFact]
    public async Task A_hidden_tab_asks_for_nothing_and_catches_up_when_it_is_shown()
    {
        await OpenWithClock();
        await SetHidden(true);

        // The change is answered only after any poll that was already out.
        await Button("White").ClickAsync();
        await Expect(Button("White")).ToHaveAttributeAsync("aria-pressed", "true");
        Requests.Clear();
        Elsewhere(state => state.WithBrightness(51));
        await Page.Clock.RunForAsync("10:00");
        Assert.Empty(Requests);

        await SetHidden(false);
        await Expect(Slider("Brightness")).ToHaveValueAsync("51");
    }

    [SkippableFact]
    public async Task A_slider_that_is_held_stays_put_and_follows_again_once_let_go()
    {
        await Open();
        await Slider("Brightness").HoverAsync();
        await Page.Mouse.DownAsync();
        string held = await Slider("Brightness").InputValueAsync();
        await Until(() => Rig.State.Brightness == int.Parse(held));

        Elsewhere(state => state with { On = false, Brightness = 7 });
        await Expect(Switch("Power")).Not.ToBeCheckedAsync();
        Assert.Equal(held, await Slider("Brightness").InputValueAsync());

        await Page.Mouse.UpAsync();
        await Expect(Slider("Brightness")).ToHaveValueAsync("7");
    }

    [SkippableFact]
    public async Task Typing_and_focus_survive_changes_from_elsewhere()
    {
        await Open();
        await OpenSegment("Segment 1");
        ILocator name = Named(AriaRole.Textbox, "Name");
        await name.PressSequentiallyAsync("She");

        Elsewhere(state => state with { Segments = [new Segment(0, 2) { Name = "Theirs" }, new Segment(2, 4)] });
        await Expect(Choice("Apply to", "Theirs")).ToBeVisibleAsync();
        await Page.Keyboard.TypeAsync("lf\n");

        await Until(() => Rig.State.Segments[0].Name == "Shelf");
        await Expect(name).ToBeFocusedAsync();
    }

    private async Task OpenWithClock()
    {
        await Prepare();
        await Page.Clock.InstallAsync();
        await Load();
    }

    public sealed class InChromium(Chromium browser) : PageConnectionTests(browser);

    public sealed class InFirefox(Firefox browser) : PageConnectionTests(browser);
}
