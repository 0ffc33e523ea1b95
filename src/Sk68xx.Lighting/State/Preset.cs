namespace Sk68xx.Lighting;

/// <summary>A light kept under a number and a name, on a strip of <see cref="PixelCount"/> pixels.</summary>
internal sealed record Preset(int Id, string Name, int PixelCount, bool On, byte Brightness, IReadOnlyList<Segment> Segments)
{
    public const int FirstId = 1;
    public const int LastId = 250;

    /// <summary>If set, recalling the preset plays this, and its own light is not used.</summary>
    public Playlist? Playlist { get; init; }

    public Preset FittedTo(PictureSize picture) => this with { PixelCount = picture.Cells, Segments = Segment.Fit(Segments, PixelCount, picture) };
}
