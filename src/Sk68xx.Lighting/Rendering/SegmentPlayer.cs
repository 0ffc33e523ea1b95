namespace Sk68xx.Lighting;

/// <summary>Runs one segment's effect, and lays the picture into the frame.</summary>
internal sealed class SegmentPlayer
{
    private readonly Stage _stage;
    private readonly EffectRun _run;
    private readonly int _width;
    private readonly int _pictureWidth;
    private readonly SegmentDimmer? _dimmer;

    /// <summary>The effect keeps the pixels and state that it had in <paramref name="before"/>. With null it starts afresh.</summary>
    public SegmentPlayer(Stage stage, Segment segment, int id, EffectClock clock, SegmentPlayer? before)
    {
        _stage = stage;
        Segment = segment;
        Clock = clock;

        // A segment of whole rows is a matrix itself. Any other is a line.
        _width = stage.MatrixWidth is { } row && segment.Start % row == 0 && segment.Length % row == 0 ? row : segment.Length;
        _pictureWidth = segment.Mirror ? (_width + 1) / 2 : _width;
        _run = new EffectRun(segment, _pictureWidth, segment.Length / _width, stage.Seed + (uint)id, before?._run, stage.ReportFailure);
        _dimmer = segment.Brightness < byte.MaxValue ? new SegmentDimmer(segment.Brightness, stage.Strip) : null;
    }

    public Segment Segment { get; }

    public EffectClock Clock { get; }

    public void Draw(Rgbw[] frame, TimeSpan now)
    {
        Rgbw[] drawn = _run.Draw(Clock.TimeAt(now));
        Array.Copy(drawn, _stage.Scratch, drawn.Length);
        Span<Rgbw> picture = _stage.Scratch.AsSpan(0, drawn.Length);
        _dimmer?.Dim(picture);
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

        for (int y = 0; y < target.Length / _width; y++)
        {
            Span<Rgbw> half = picture.Slice(y * _pictureWidth, _pictureWidth);
            Span<Rgbw> row = target.Slice(y * _width, _width);
            half.CopyTo(row);
            half.Reverse();
            half.CopyTo(row[^half.Length..]);
        }
    }
}
