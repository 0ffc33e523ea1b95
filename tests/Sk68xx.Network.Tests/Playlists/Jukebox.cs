using System.Net;
using System.Text.Json.Nodes;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

/// <summary>A controller with red, green and blue as presets 1 to 3, and off as preset 4. It shows white, and nothing fades.</summary>
internal sealed class Jukebox : IDisposable
{
    private static readonly Dictionary<string, char> Letters = new() { ["ff0000"] = 'R', ["00ff00"] = 'G', ["0000ff"] = 'B', ["ffffff"] = 'W', ["000000"] = '.' };

    public Jukebox(string stateDirectory = null, Action<LightBuilder> configure = null, AppConfig config = null)
    {
        Api = new ApiRig(config, stateDirectory, configure);
        if (!Lights.App.Presets.All.Any())
        {
            Post(
                """{"transition":0,"seg":{"col":["ff0000"]},"psave":1}""",
                """{"seg":{"col":["00ff00"]},"psave":2}""",
                """{"seg":{"col":["0000ff"]},"psave":3}""",
                """{"on":false,"psave":4}""",
                """{"on":true,"seg":{"col":["ffffff"]}}""");
        }
    }

    public ApiRig Api { get; }

    public Rig Lights => Api.Lights;

    /// <summary>What the API reads as the playlist and the preset.</summary>
    public (int Playlist, int Preset) Reads => ((int)Api.State["pl"], (int)Api.State["ps"]);

    public JsonNode Post(params string[] bodies) => Api.Post(bodies);

    /// <summary>Starts a playlist, whose entries last a second unless its fields say otherwise, and saves it if it has an id.</summary>
    public void Start(string fields, int? id = null)
    {
        string duration = fields.Contains("\"dur\"") ? "" : "\"dur\":10,";
        Post($$"""{"playlist":{{{duration}}{{fields}}}{{(id is null ? "" : $",\"psave\":{id}")}}}""");
    }

    public string Refusal(string body)
    {
        HttpReply reply = Api.Send("POST", "/json/state", body);
        Assert.Equal(HttpStatusCode.BadRequest, reply.Status);
        return (string)JsonNode.Parse(reply.Body)["error"];
    }

    /// <summary>What the strip decodes in the middle of each coming second, as a letter. Any other colour is a question mark.</summary>
    public string Watch(int seconds) => string.Concat(Enumerable.Range(0, seconds).Select(_ => Letters.GetValueOrDefault(Second(), '?')));

    /// <summary>Lets a second pass, and gives the colour of its middle.</summary>
    public string Second()
    {
        TimeSpan start = Lights.Clock.Now;
        Pass(start + TimeSpan.FromSeconds(0.5));
        string color = Lights.Frame()[0];
        Pass(start + TimeSpan.FromSeconds(1));
        return color;
    }

    /// <summary>Runs the player as its thread would.</summary>
    public void Pass(TimeSpan until)
    {
        for (TimeSpan wait; Lights.Clock.Now + (wait = Lights.App.Playlists.Step(Lights.Clock.Now)) <= until;)
        {
            Lights.Clock.Advance(wait);
        }

        Lights.Clock.Advance(until - Lights.Clock.Now);
    }

    public void Dispose() => Api.Dispose();
}
