using System.Collections.Concurrent;
using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

[Collection(nameof(Chromium))]
public sealed class PageSocketTests(Chromium chromium) : PageTest(chromium)
{
    private readonly ConcurrentQueue<IWebSocket> _sockets = [];
    private readonly ConcurrentQueue<string> _heard = [];

    [SkippableFact]
    public async Task A_change_from_elsewhere_shows_although_the_pages_timers_stand_still()
    {
        await OpenWithSocket();
        await Page.EvaluateAsync("() => { window.setTimeout = () => 0; }");

        // By then the last timer that was set has run out.
        await Task.Delay(2500);
        Elsewhere(state => state.WithBrightness(51));
        await Expect(Slider("Brightness")).ToHaveValueAsync("51");
    }

    [SkippableFact]
    public async Task While_it_is_open_the_picture_and_the_status_come_without_requests()
    {
        await OpenWithSocket();
        await Until(() => _heard.Any(IsPicture));
        Requests.Clear();
        _heard.Clear();

        await Until(() => _heard.Count(IsPicture) >= 2 && _heard.Any(message => message.StartsWith("{\"state\"")));
        Assert.DoesNotContain(Requests, request => request.Url.EndsWith("/json/si") || request.Url.EndsWith("/json/live"));
    }

    [SkippableFact]
    public async Task A_hidden_tab_gives_its_place_up_and_takes_one_again_when_shown()
    {
        await OpenWithSocket();

        await SetHidden(true);
        await Until(() => _sockets.Single().IsClosed);
        await SetHidden(false);
        await Until(() => _sockets.Count == 2);
    }

    [SkippableFact]
    public async Task With_every_place_taken_the_page_polls()
    {
        RequestsMayFail = true;
        await Prepare();
        SocketClient[] others = await Task.Run(() => Enumerable.Range(0, SocketLimits.Desktop.WebSockets).Select(_ => new SocketClient(Port)).ToArray());
        await Load();

        Elsewhere(state => state.WithBrightness(51));
        await Expect(Slider("Brightness")).ToHaveValueAsync("51");
        await Expect(Page.Locator("[role=alert]")).ToBeEmptyAsync();
        Array.ForEach(others, other => other.Dispose());
    }

    [SkippableFact]
    public async Task The_password_that_opened_the_page_opens_the_socket()
    {
        RequestsMayFail = true;
        await OpenWithSocket(Rig.Plain(4) with { Web = new WebConfig { Password = "open" } }, new() { HttpCredentials = new() { Username = "me", Password = "open" } });
        Assert.StartsWith("{\"state\"", _heard.First());
    }

    private static bool IsPicture(string message) => message.StartsWith("{\"leds\"");

    private async Task OpenWithSocket(AppConfig config = null, BrowserNewContextOptions phone = null)
    {
        await Prepare(config, phone);
        Page.WebSocket += (_, socket) =>
        {
            _sockets.Enqueue(socket);
            socket.FrameReceived += (_, frame) => _heard.Enqueue(frame.Text);
        };
        await Load();
        await Until(() => !_heard.IsEmpty);
    }
}
