namespace Sk68xx;

/// <summary>How a chain of pixels is folded into a rectangle. X runs to the right and y downwards.</summary>
public sealed class MatrixLayout
{
    /// <summary>Describes a matrix.</summary>
    /// <param name="width">Pixels across.</param>
    /// <param name="height">Pixels down.</param>
    /// <param name="serpentine">Whether the chain turns back at the end of each row, instead of starting on the same side.</param>
    /// <param name="origin">The corner where the data enters.</param>
    /// <param name="vertical">Whether the chain runs along columns instead of rows.</param>
    /// <exception cref="ArgumentOutOfRangeException">A side is under 1, or there are more than 65,535 pixels.</exception>
    public MatrixLayout(int width, int height, bool serpentine = false, MatrixCorner origin = MatrixCorner.TopLeft, bool vertical = false)
    {
        Width = Guard.InRange(width, 1, ushort.MaxValue, nameof(width));
        Height = Guard.InRange(height, 1, ushort.MaxValue / width, nameof(height));
        Serpentine = serpentine;
        Origin = Guard.Defined(origin, MatrixCorner.BottomRight, nameof(origin));
        Vertical = vertical;
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height { get; }

    /// <summary>Whether every second row (or column) runs backwards.</summary>
    public bool Serpentine { get; }

    /// <summary>The corner where the data enters.</summary>
    public MatrixCorner Origin { get; }

    /// <summary>Whether the chain runs along columns.</summary>
    public bool Vertical { get; }

    /// <summary>The length of the chain.</summary>
    public int PixelCount => Width * Height;

    /// <summary>The place in the chain of the pixel at a position.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is outside the matrix.</exception>
    public int IndexOf(int x, int y)
    {
        Guard.InRange(x, 0, Width - 1, nameof(x));
        Guard.InRange(y, 0, Height - 1, nameof(y));
        int across = Origin is MatrixCorner.TopRight or MatrixCorner.BottomRight ? Width - 1 - x : x;
        int down = Origin is MatrixCorner.BottomLeft or MatrixCorner.BottomRight ? Height - 1 - y : y;
        (int line, int along, int length) = Vertical ? (across, down, Height) : (down, across, Width);
        return (line * length) + (Serpentine && line % 2 == 1 ? length - 1 - along : along);
    }
}
