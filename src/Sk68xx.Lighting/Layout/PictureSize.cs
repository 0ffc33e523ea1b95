namespace Sk68xx.Lighting;

/// <summary>What effects, streams and clients draw on, gaps included. A strip's picture is one row.</summary>
internal readonly record struct PictureSize(int Width, int Height, bool IsMatrix)
{
    public int Cells => Width * Height;

    public static PictureSize OfStrip(int cells) => new(cells, 1, IsMatrix: false);

    public static PictureSize OfMatrix(int width, int height) => new(width, height, IsMatrix: true);

    public static PictureSize Of(PixelMap map) => new(map.Width, map.Height, IsMatrix: map.Height > 1);
}
