namespace Sk68xx.Lighting;

/// <summary>Runs one segment's effect, and lays the picture into the frame.</summary>
internal sealed class SegmentPlayer
{
    private readonly Stage _stage;
    private readonly Canvas _canvas;
    private readonly int _width;
    private readonly int _level;
    private Effect _effect;

    public SegmentPlayer(Stage stage, Segment segment, int id, EffectClock clock)
    {
        _stage = stage;
        _effect = segment.Effect;
        Segment = segment;
        Clock = clock;

        // A segment of whole rows is a matrix itself. Any other is a line.
        _width = stage.MatrixWidth is { } row && segment.Start % row == 0 && segment.Length % row == 0 ? row : segment.Length;
        _canvas = new Canvas(stage.Scratch, segment.Mirror ? (_width + 1) / 2 : _width, segment.Length / _width, segment, stage.Seed + (uint)id);

        // Gamma comes later, so undo it here: a segment's brightness is a share of light, like the master's.
        _level = (int)Math.Round(Math.Pow(segment.Brightness / 255.0, 1 / stage.Gamma) * Blend.Whole);
    }

    public Segment Segment { get; }

    public EffectClock Clock { get; }

    public void Draw(Rgbw[] frame, TimeSpan now)
    {
        _canvas.Time = Clock.TimeAt(now);
        try
        {
            _effect.Render(_canvas);
        }
        catch (Exception failure)
        {
            _stage.ReportFailure(_effect, failure);
            _effect = EffectCatalog.Solid;
            _effect.Render(_canvas);
        }

        Span<Rgbw> picture = _canvas.Pixels.AsSpan(0, _canvas.Length);
        if (_level < Blend.Whole)
        {
            Blend.Dim(picture, _level);
        }

        if (Segment.Reverse)
        {
            picture.Reverse();
        }

        Place(picture, frame.AsSpan(Segment.Start, Segment.Length));
    }

    private void Place(Span<Rgbw> picture, Span<Rgbw> target)
    {
        if (!Segment.Mirror)
        {
            picture.CopyTo(target);
            return;
        }

        for (int y = 0; y < _canvas.Height; y++)
        {
            Span<Rgbw> half = picture.Slice(y * _canvas.Width, _canvas.Width);
            Span<Rgbw> row = target.Slice(y * _width, _width);
            half.CopyTo(row);
            half.Reverse();
            half.CopyTo(row[^half.Length..]);
        }
    }
}
