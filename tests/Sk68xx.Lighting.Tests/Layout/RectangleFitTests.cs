namespace Sk68xx.Lighting.Tests;

/// <summary>A rectangle saved on a matrix of 8 by 8, and loaded on another layout.</summary>
public class RectangleFitTests
{
    [Theory]
    [InlineData("0 8 0 8", 16, 4, "0 16 0 4")]
    [InlineData("0 8 0 8", 30, 1, "0 30 0 0")]
    [InlineData("2 8 1 6", 16, 16, "2 8 1 6")]
    [InlineData("2 8 1 6", 4, 4, "2 4 1 4")]
    [InlineData("2 8 1 6", 5, 1, "2 5 0 0")]
    [InlineData("0 8 6 8", 4, 4, "0 4 0 4")]
    public void It_fills_a_picture_that_it_filled_and_is_otherwise_cut(string saved, int width, int height, string expected)
    {
        int[] edges = [.. saved.Split(' ').Select(int.Parse)];
        var rectangle = new Segment(edges[0], edges[1]) { StartY = edges[2], StopY = edges[3] };

        Segment fitted = Assert.Single(Segment.Fit([rectangle], 64, new PictureSize(width, height, IsMatrix: height > 1)));

        Assert.Equal(expected, $"{fitted.Start} {fitted.Stop} {fitted.StartY} {fitted.StopY}");
    }
}
