using System.Diagnostics;
using System.Text.Json.Nodes;
using static Sk68xx.Network.Tests.ApiRig;

namespace Sk68xx.Network.Tests;

public class WledClientTests
{
    [SkippableFact]
    public async Task The_real_wled_client_reads_and_sets_the_lights()
    {
        using var api = new ApiRig();
        JsonNode believed = await Run("wled-client.mjs", api);

        AssertHas(
            """
            {
              "atFirst": { "on": true, "brightness": 255, "segments": [{ "length": 4, "colors": [[255, 0, 0], [0, 0, 0], [0, 0, 0]] }] },
              "info": { "brand": "Sk68xx", "mac": "02abcd000001", "leds": { "count": 4 } },
              "lightCapabilities": { "rgb": true, "white": false },
              "config": { "id": { "name": "Sk68xx" } },
              "presets": { "7": { "name": "Evening" } },
              "state": {
                "on": true,
                "presetId": 7,
                "liveDataOverride": 2,
                "nightlight": { "on": true, "remaining": 1800 },
                "segments": [{ "name": "Shelf", "effectId": 0, "effectSpeed": 40, "colors": [[0, 0, 255], [1, 2, 3], [0, 0, 0]] }, { "id": 1, "start": 3 }]
              }
            }
            """,
            believed);
        Assert.Equal([7], api.Lights.App.Presets.All.Select(preset => preset.Id));
        Assert.Equal(["0000ff", "0000ff", "000000", "00ff00"], api.Lights.Settled());
    }

    [SkippableFact]
    public async Task With_its_default_options_it_works_by_WebSocket()
    {
        using var api = new ApiRig();
        JsonNode believed = await Run("wled-client-socket.mjs", api);

        AssertHas("""{ "state": { "brightness": 51 }, "pixels": 4, "hasEveryPalette": true, "wasClean": true }""", believed);
        Assert.All(api.Lights.Settled(), pixel => Assert.Equal("000033", pixel));
    }

    private static async Task<JsonNode> Run(string script, ApiRig api)
    {
        string node = Programs.Require("node");
        Skip.IfNot(Directory.Exists(Repository.PathTo("tests/clients/node_modules/wled-client")), "Run 'npm install' in tests/clients.");
        using var host = new NetworkHost(api.Lights.App);
        host.Open(Site);

        string[] arguments = [Repository.PathTo($"tests/clients/{script}"), $"{host.WebPort}"];
        using Process client = Process.Start(new ProcessStartInfo(node, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });

        // A client that waits for a message that never comes would otherwise reconnect for ever.
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using CancellationTokenRegistration stop = limit.Token.Register(client.Kill);
        string[] output = await Task.WhenAll(client.StandardOutput.ReadToEndAsync(), client.StandardError.ReadToEndAsync());
        await client.WaitForExitAsync();

        Assert.True(client.ExitCode == 0, output[1]);
        return JsonNode.Parse(output[0]);
    }
}
