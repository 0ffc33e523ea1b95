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
        TimeSpan transition = Transition(body["transition"]) ?? state.Transition;
        LightState start = new RecallPatch(app.Presets, body, _random).ApplyTo(state, transition);
        (bool on, byte brightness) = Dimmer.Read(body, start.On, start.Brightness, _random);
        var segments = new SegmentPatch(on && !start.On ? Thawed(start) : start, app.Config.Picture, app.Config.Catalogs, _random);
        LightState next = segments.Apply(body["seg"]).WithMain(body["mainseg"], start) with
        {
            On = on,
            Brightness = brightness,
            Transition = transition,
            TransitionOnce = Transition(body["tt"]) ?? (segments.Paints ? TimeSpan.Zero : start.TransitionOnce),
            Timer = Timer(body["nl"], start.Timer),
            StreamOverride = (StreamOverride)body["lor"].Number((int)state.StreamOverride, 0, (int)StreamOverride.UntilRestart),
        };
        if (!on && (body["on"].IsGiven || body["bri"].IsGiven))
        {
            next = SwitchedOff(next, body["nl"]);
        }
        else if (body["bri"].IsGiven && !body["nl"].IsGiven)
        {
            next = next.AfterDawn();
        }

        return next.LooksLike(start) ? next : next with { PresetId = null };
    }

    // As in WLED, switching on ends every freeze.
    private static LightState Thawed(LightState state) => state with { Segments = [.. state.Segments.Select(segment => segment.Thawed())] };

    private static TimeSpan? Transition(Field tenths) => tenths.IsGiven ? StateDocument.TransitionUnit * tenths.Number(0, 0, ushort.MaxValue) : null;

    /// <summary>Cancels the timer, unless the request asks for a dawn. Only a state that was read and sent back has "rem".</summary>
    private LightState SwitchedOff(LightState state, Field nl)
    {
        SleepTimer timer = state.Timer;
        if (!nl["on"].IsGiven)
        {
            return state.SwitchedOff();
        }

        return timer.GivesLight && !nl["rem"].IsGiven
            ? state with { On = true, Timer = timer with { IsDawn = true, StartedAt = timer.IsDawn ? timer.StartedAt : app.Clock.Now } }
            : state;
    }

    private SleepTimer Timer(Field nl, SleepTimer timer)
    {
        TimeSpan duration = nl["dur"].IsGiven ? TimeSpan.FromMinutes(nl["dur"].Number(0, 1, byte.MaxValue)) : timer.Duration;

        // A client that sends back the state it read must not wind the timer up again.
        TimeSpan start = (duration == timer.Duration ? timer.StartedAt : null) ?? app.Clock.Now;
        return timer with
        {
            Duration = duration,
            Fades = nl["mode"].IsGiven ? nl["mode"].Number(0, 0, LastTimerMode) > 0 : nl["fade"].Flag(timer.Fades),
            TargetBrightness = nl["tbri"].Byte(timer.TargetBrightness, _random),
            StartedAt = nl["on"].Flag(timer.IsRunning) ? start : null,
        };
    }
}
