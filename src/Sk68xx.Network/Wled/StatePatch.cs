using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Works out the state that a request asks for, and changes nothing. The same seed makes the same choices by chance.</summary>
internal sealed class StatePatch(LightingApp app, Field body, int seed)
{
    private const int LastTimerMode = 3;

    private readonly Random _random = new(seed);

    /// <exception cref="HttpException">Some part of the request is amiss.</exception>
    public LightState ApplyTo(LightState state)
    {
        // The preset comes first, so that {"ps":1,"bri":20} gives it dimmed.
        Preset? preset = body["ps"].ChosenPreset(app.Presets, state.PresetId, _random);
        LightState start = preset?.ApplyTo(state) ?? state;
        (bool on, byte brightness) = Dimmer.Read(body, start.On, start.Brightness, _random);
        LightState next = new SegmentPatch(start, app.Controller.PixelCount, app.Config.Catalogs, _random).Apply(body["seg"]) with
        {
            On = on,
            Brightness = brightness,
            Transition = Transition(body["transition"]) ?? state.Transition,
            TransitionOnce = Transition(body["tt"]),
            Timer = Timer(body["nl"], state.Timer),
            StreamOverride = (StreamOverride)body["lor"].Number((int)state.StreamOverride, 0, (int)StreamOverride.UntilRestart),
        };
        return next.LooksLike(start) ? next : next with { PresetId = null };
    }

    private static TimeSpan? Transition(Field tenths) => tenths.IsGiven ? StateDocument.TransitionUnit * tenths.Number(0, 0, ushort.MaxValue) : null;

    private SleepTimer Timer(Field nl, SleepTimer timer)
    {
        TimeSpan duration = nl["dur"].IsGiven ? TimeSpan.FromMinutes(nl["dur"].Number(0, 1, byte.MaxValue)) : timer.Duration;

        // A client that sends back the state it read must not wind the timer up again.
        TimeSpan start = (duration == timer.Duration ? timer.StartedAt : null) ?? app.Clock.Now;
        return new SleepTimer
        {
            Duration = duration,
            Fades = nl["mode"].IsGiven ? nl["mode"].Number(0, 0, LastTimerMode) > 0 : nl["fade"].Flag(timer.Fades),
            TargetBrightness = nl["tbri"].Byte(timer.TargetBrightness, _random),
            StartedAt = nl["on"].Flag(timer.IsRunning) ? start : null,
        };
    }
}
