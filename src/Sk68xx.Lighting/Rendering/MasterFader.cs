namespace Sk68xx.Lighting;

/// <summary>The strip's brightness over time: fades between settings, on and off, and the sleep timer's descent.</summary>
internal sealed class MasterFader
{
    private LightState? _state;
    private double _from;
    private Fade _fade;

    /// <summary>The share of full light, from 0 to 1.</summary>
    public double Level { get; private set; }

    public bool Moves { get; private set; }

    public void Advance(LightState state, TimeSpan now)
    {
        if (_state is not null && (state.On != _state.On || state.Brightness != _state.Brightness || state.Timer != _state.Timer))
        {
            _from = LevelAt(_state, now);
            _fade = new Fade(now, state.TransitionOnce ?? state.Transition);
        }

        _state = state;
        Level = LevelAt(state, now);
        Moves = _fade.Progress(now) < 1 || state.Timer is { IsRunning: true, Fades: true };
    }

    private static double Between(double from, double to, double progress) => (from * (1 - progress)) + (to * progress);

    private double LevelAt(LightState state, TimeSpan now)
    {
        SleepTimer timer = state.Timer;
        double target = Between(state.On ? state.Brightness : 0, timer.TargetBrightness, timer.Fades ? timer.Progress(now) : 0) / 255;
        return Between(_from, target, _fade.Progress(now));
    }
}
