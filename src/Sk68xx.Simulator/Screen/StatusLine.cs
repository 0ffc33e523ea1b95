using Sk68xx.Lighting;

namespace Sk68xx.Simulator;

internal static class StatusLine
{
    public static string Of(LightingApp app)
    {
        LightState state = app.Controller.State;
        FrameStatistics frames = app.Loop.Statistics;
        string showing = app.Live.Source is { } source && state.StreamOverride == StreamOverride.None ? $"{source} stream" : state.MainSegment.Effect.Name;
        string brightness = state.On ? $"brightness {state.Brightness}" : "off";
        string budget = app.Config.MaxMilliamps is { } max ? $" of {max:0}" : "";
        string limited = frames.IsLimiting ? " (limited)" : "";
        return $"{showing} · {brightness} · {frames.FramesPerSecond:0} fps · {frames.Milliamps:0}{budget} mA{limited}";
    }
}
