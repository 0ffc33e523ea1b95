namespace Sk68xx.Tests;

public class MatrixLayoutTests
{
    [Theory]
    [InlineData(false, MatrixCorner.TopLeft, false, "012 345")]
    [InlineData(true, MatrixCorner.TopLeft, false, "012 543")]
    [InlineData(true, MatrixCorner.TopRight, false, "210 345")]
    [InlineData(true, MatrixCorner.BottomLeft, false, "543 012")]
    [InlineData(false, MatrixCorner.BottomRight, false, "543 210")]
    [InlineData(true, MatrixCorner.TopLeft, true, "034 125")]
    [InlineData(false, MatrixCorner.BottomRight, true, "531 420")]
    public void Positions_follow_the_wire(bool serpentine, MatrixCorner origin, bool vertical, string rows)
    {
        var layout = new MatrixLayout(3, 2, serpentine, origin, vertical);

        Assert.Equal(rows, string.Join(' ', Enumerable.Range(0, 2).Select(y => string.Concat(Enumerable.Range(0, 3).Select(x => layout.IndexOf(x, y))))));
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(0, 2)]
    [InlineData(-1, 0)]
    public void A_position_outside_throws(int x, int y) => Assert.Throws<ArgumentOutOfRangeException>(() => new MatrixLayout(3, 2).IndexOf(x, y));
}
