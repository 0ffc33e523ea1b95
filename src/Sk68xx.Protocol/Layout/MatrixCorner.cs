namespace Sk68xx;

/// <summary>A corner of a matrix, seen from the front.</summary>
public enum MatrixCorner
{
    /// <summary>At x = 0, y = 0.</summary>
    TopLeft,

    /// <summary>At the end of the top row.</summary>
    TopRight,

    /// <summary>At the start of the bottom row.</summary>
    BottomLeft,

    /// <summary>At the end of the bottom row.</summary>
    BottomRight,
}
