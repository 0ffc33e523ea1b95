using Newtonsoft.Json.Linq;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>What the controller is, and how it is doing.</summary>
internal sealed class InfoDocument(LightingApp app, NetworkSite site)
{
    // Clients choose their dialect by these. Home Assistant refuses a version below 0.14, and LedFx sends DDP from build 2110060.
    private const string WledVersion = "0.15.0";
    private const int WledBuild = 2412100;

    // For "liveseg", streaming to one segment.
    private const int Unsupported = -1;

    public JObject Of(LightState state)
    {
        FrameStatistics frames = app.Loop.Statistics;
        string? stream = app.Live.Source;
        var info = new JObject
        {
            ["ver"] = WledVersion,
            ["vid"] = WledBuild,
            ["brand"] = "Sk68xx",
            ["product"] = $"Sk68xx {Product.Version}",
            ["arch"] = site.Platform,
            ["name"] = app.Config.Web.Name,
            ["mac"] = site.Mac.ToString().ToLowerInvariant(),
            ["ip"] = site.OwnAddress.ToString(),
            ["uptime"] = (long)app.Clock.Now.TotalSeconds,
            ["leds"] = Leds(state, frames),
            ["live"] = stream is not null,
            ["lm"] = stream ?? "",
            ["liveseg"] = Unsupported,
            ["ws"] = site.WebSocketCount(),

            // WLED's phone apps drop every message that lacks it.
            ["wifi"] = site.Wifi().ToJson(),
            ["fxcount"] = app.Config.Catalogs.Effects.Count,
            ["palcount"] = app.Config.Catalogs.Palettes.Count,

            // Home Assistant reads the presets again when this changes, and at every poll while it is 0.
            ["fs"] = new JObject { ["pmt"] = app.Presets.Revision + 1 },
            ["sk68xx"] = Own(frames),
        };
        info.Set("freeheap", site.FreeBytes());
        return info;
    }

    private static double Milliseconds(TimeSpan time) => Math.Round(time.TotalMilliseconds, 3);

    private JObject Leds(LightState state, FrameStatistics frames)
    {
        StripConfig strip = app.Config.Strip;
        var leds = new JObject
        {
            ["count"] = app.Config.Picture.Cells,
            ["fps"] = (int)Math.Round(frames.FramesPerSecond),
            ["pwr"] = (int)Math.Round(frames.Milliamps),
            ["maxpwr"] = (int)Math.Round(app.Config.MaxMilliamps ?? 0),
            ["maxseg"] = LightState.MaxSegments,
            ["rgbw"] = strip.HasWhite(),
            ["wv"] = strip.HasWhite(),
            ["cct"] = false,
            ["lc"] = strip.LightCapabilities(),
            ["seglc"] = new JArray(state.Segments.Select(_ => strip.LightCapabilities())),
        };
        if (app.Config.Picture is { IsMatrix: true } matrix)
        {
            leds["matrix"] = new JObject { ["w"] = matrix.Width, ["h"] = matrix.Height };
        }

        return leds;
    }

    private JObject Own(FrameStatistics frames)
    {
        return new JObject(app.Parts.All.OfType<IInfoSource>().Select(part => part.Info))
        {
            ["version"] = Product.Version,
            ["chip"] = app.Config.Strip.Chip.Name,
            ["inputs"] = new InputsDocument(app.Inputs).List(),
            ["limiting"] = frames.IsLimiting,
            ["renderMs"] = Milliseconds(frames.RenderTime),
            ["encodeMs"] = Milliseconds(frames.EncodeTime),
            ["writeMs"] = Milliseconds(frames.WriteTime),
        };
    }
}
