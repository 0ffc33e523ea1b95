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

    /// <summary>Draws a state. There is no fade from a scene that <paramref name="wasHidden"/>, as that would bring it back.</summary>
    public void Draw(LightState state, TimeSpan now, Rgbw[] frame, bool wasHidden = false)
    {
        if (_scene is null || !ReferenceEquals(_scene.Segments, state.Segments))
        {
            var next = new Scene(stage, state.Segments, _scene, now);
            if (_scene is not null && !next.LooksLike(_scene))
            {
                Retire(_scene, now, frame);
                _fade = wasHidden ? default : new Fade(now, state.TransitionOnce ?? state.Transition);
            }

            _scene = next;
        }

        DrawMixture(_scene, now, frame);
    }

    private void Retire(Scene scene, TimeSpan now, Rgbw[] frame)
    {
        if (_fade.Progress(now) >= 1)
        {
            _outgoing = scene;
            return;
        }

        // A fade that is cut short goes on from a still of its mixture, so no more than two scenes ever run.
        // The still is drawn afresh: from the last frame, a change on every frame would never get under way.
        DrawMixture(scene, now, frame);
        frame.CopyTo(_outgoingFrame, 0);
        _outgoing = null;
    }

    private void DrawMixture(Scene scene, TimeSpan now, Rgbw[] frame)
    {
        scene.Draw(frame, now);
        double progress = _fade.Progress(now);
        _fading = progress < 1;
        if (_fading)
        {
            _outgoing?.Draw(_outgoingFrame, now);
            Blend.Mix(frame, (int)(progress * Blend.Whole), _outgoingFrame);
        }
    }
}
