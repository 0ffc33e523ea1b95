namespace Sk68xx.Lighting;

/// <summary>
/// Something shown for a while. The state says what is shown, so that clients read the truth, and carries this note of
/// what to return to, which is also what gets saved.
/// </summary>
internal sealed class Interlude(LightState before, TimeSpan until)
{
    public LightState Before => before;

    public TimeSpan Until => until;

    /// <summary>It shows over a stream, and a timer that is running waits with the rest.</summary>
    public static LightState Begin(LightState state, Func<LightState, LightState> change, TimeSpan until)
    {
        LightState before = state.Lasting;
        LightState shown = change(before.After(state).Paused());
        return shown with
        {
            Interlude = new Interlude(before, until),
            StreamOverride = before.StreamOverride == StreamOverride.None ? StreamOverride.UntilStreamEnds : before.StreamOverride,
        };
    }

    public static LightState End(LightState state) => state.Interlude?.Before.After(state) ?? state;

    /// <summary>Makes a change both to what is shown and to what will return, without ending an interlude.</summary>
    public static LightState Throughout(LightState state, Func<LightState, LightState> change)
    {
        return change(state) with { Interlude = state.Interlude is { } met ? new Interlude(change(met.Before), met.Until) : null };
    }

    /// <summary>Makes a change to what is shown alone, without ending an interlude.</summary>
    public static LightState Within(LightState state, Func<LightState, LightState> change)
    {
        return change(state) with { Interlude = state.Interlude is { } met ? new Interlude(met.Before, met.Until) : null };
    }

    /// <summary>Decides what a change, which led from <paramref name="shown"/> to <paramref name="next"/>, means for an interlude that it met.</summary>
    public static LightState Settle(LightState shown, LightState next, Func<LightState, LightState> change)
    {
        if (shown.Interlude is not { } met || next.Interlude != met)
        {
            return next;
        }

        if (shown.On && !next.On)
        {
            return End(next).SwitchedOff();
        }

        if (!next.Segments.SequenceEqual(shown.Segments) || next.On != shown.On)
        {
            return next with { Interlude = null, StreamOverride = met.Before.StreamOverride };
        }

        // A step of brightness counts from what is seen. Anything else, such as "on" from a schedule, is meant for both.
        LightState before = next.Brightness != shown.Brightness ? met.Before with { Brightness = next.Brightness } : Changed(met.Before, change);
        return next with { Interlude = new Interlude(before, met.Until) };
    }

    private static LightState Changed(LightState before, Func<LightState, LightState> change)
    {
        try
        {
            return change(before) with { TransitionOnce = null };
        }
        catch (Exception)
        {
            // It fitted what is shown but not what was there, as when it names a segment that only the interlude has.
            return before;
        }
    }
}
