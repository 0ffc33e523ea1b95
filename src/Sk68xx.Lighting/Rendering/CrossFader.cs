namespace Sk68xx.Lighting;

/// <summary>Draws the state's segments, fading from each scene to the next while both keep moving.</summary>
internal sealed class CrossFader(Stage stage)
{
    private readonly Rgbw[] _outgoingFrame = new Rgbw[stage.Scratch.Length];
    private Scene? _scene;
    private Scene? _outgoing;
    private Fade _fade;
    private bool _fading;

    /// <summary>Whether the next frame may differ from the last, with no change of state.</summary>
    public bool Moves => _fading || _scene is { Moves: true };

    /// <summary>Draws into <paramref name="frame"/>, which must still hold the last frame shown.</summary>
    public void Draw(LightState state, TimeSpan now, Rgbw[] frame)
    {
        if (_scene is null || !ReferenceEquals(_scene.Segments, state.Segments))
        {
            _scene = Begin(state, now, frame);
        }

        _scene.Draw(frame, now);
        double progress = _fade.Progress(now);
        _fading = progress < 1;
        if (_fading)
        {
            _outgoing?.Draw(_outgoingFrame, now);
            Blend.Mix(frame, (int)(progress * Blend.Whole), _outgoingFrame);
        }
    }

    private Scene Begin(LightState state, TimeSpan now, Rgbw[] frame)
    {
        var next = new Scene(stage, state.Segments, _scene, now);
        if (_scene is not null && !next.LooksLike(_scene))
        {
            // A fade that is cut short goes on from a still of its mixture, so no more than two scenes ever run.
            _outgoing = _fade.Progress(now) < 1 ? null : _scene;
            frame.CopyTo(_outgoingFrame, 0);
            _fade = new Fade(now, state.TransitionOnce ?? state.Transition);
        }

        return next;
    }
}
