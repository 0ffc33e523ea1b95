using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public sealed class RestartTests : IDisposable
{
    private const string AcceptsJson = "Accept: application/json, text/plain, */*";

    private readonly ApiRig _api = new();

    public void Dispose() => _api.Dispose();

    [Theory]
    [InlineData("""{"rb":true}""", true)]
    [InlineData("""{"win":"RB"}""", true)]
    [InlineData("""{"rb":false}""", false)]
    [InlineData("""{"rb":true,"bri":300}""", false)]
    [InlineData("""{"rb":true,"psave":1}""", false)]
    public void Only_a_request_that_is_carried_out_restarts(string body, bool restarts)
    {
        _api.Send("POST", "/json/state", body);

        Assert.Equal(restarts, _api.Lights.App.Restart.IsAsked);
    }

    [Theory]
    [InlineData(true, "GET", AcceptsJson, "User-Agent: HomeAssistant/2026.6 aiohttp/3.12")]
    [InlineData(true, "POST")]
    [InlineData(false, "GET", AcceptsJson, "User-Agent: Mozilla/5.0")]
    [InlineData(false, "GET", "Accept: */*", "User-Agent: AppleCoreMedia/1.0")]
    [InlineData(false, "POST", "Host: localhost", "Origin: http://other.example")]
    [InlineData(false, "HEAD", AcceptsJson)]
    public void Home_assistants_button_restarts_and_another_web_site_cannot(bool restarts, string method, params string[] headers)
    {
        HttpReply reply = _api.Send(method, "/reset", "", headers);

        Assert.Equal((restarts, restarts), (_api.Lights.App.Restart.IsAsked, reply.Status == HttpStatusCode.OK));
    }

    [Fact]
    public async Task The_lights_end_with_the_state_saved()
    {
        using var folder = new TempFolder();
        using (var api = new ApiRig(stateDirectory: folder.Path))
        {
            api.Post("""{"bri":17,"rb":true}""");
            await Task.Factory.StartNew(() => api.Lights.App.Run(CancellationToken.None), TaskCreationOptions.LongRunning).WaitAsync(TimeSpan.FromMinutes(1));
        }

        using var restarted = new ApiRig(stateDirectory: folder.Path);
        Assert.Equal(17, restarted.Lights.State.Brightness);
    }
}
