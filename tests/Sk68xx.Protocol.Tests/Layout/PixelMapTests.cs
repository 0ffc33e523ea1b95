namespace Sk68xx.Tests;

public class PixelMapTests
{
    [Theory]
    [InlineData(false, MatrixCorner.TopLeft, false, "0 1 4 5 / 3 2 7 6 / 8 9 12 13 / 11 10 15 14")]
    [InlineData(true, MatrixCorner.TopLeft, false, "0 1 4 5 / 3 2 7 6 / 12 13 8 9 / 15 14 11 10")]
    [InlineData(false, MatrixCorner.BottomRight, true, "12 13 4 5 / 15 14 7 6 / 8 9 0 1 / 11 10 3 2")]
    public void Panels_face_the_same_way_however_the_chain_passes_between_them(bool serpentine, MatrixCorner origin, bool vertical, string rows)
    {
        var map = PixelMap.FromMatrix(new MatrixLayout(2, 2, serpentine: true), new MatrixLayout(2, 2, serpentine, origin, vertical));

        Assert.Equal(rows, Rows(map));
    }

    [Fact]
    public void Skipping_moves_the_pixels_and_keeps_the_gaps()
    {
        PixelMap map = new PixelMap(2, 2, [1, -1, 0, 4]).Skipping(2);

        Assert.Equal(("3 -1 / 2 6", 7), (Rows(map), map.PixelCount));
    }

    [Fact]
    public void Arranging_moves_every_channel_and_leaves_other_pixels_alone()
    {
        Rgbw[] picture = [Rgbw.From16Bit(1, 2, 3, 4), Rgbw.From16Bit(5, 6, 7, 8), Rgbw.From16Bit(9, 10, 11, 65535)];
        Rgbw other = Rgbw.Parse("123456");
        Rgbw[] chain = [other, other, other, other];

        new PixelMap(3, 1, [2, PixelMap.Gap, 0]).Arrange(picture, chain);

        Assert.Equal([picture[2], other, picture[0], other], chain);
    }

    [Fact]
    public void Arranging_agrees_with_setting_each_pixel_for_any_length_and_gaps()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            int[] pixels = [.. Enumerable.Range(0, 12).OrderBy(_ => random.Next()).Take(random.Next(1, 13)).Select(pixel => random.Next(3) == 0 ? PixelMap.Gap : pixel)];
            Rgbw[] picture = [.. pixels.Select((_, cell) => Rgbw.From16Bit((ushort)(cell + 1), 2, 3, (ushort)(cell + 100)))];
            var chain = new Rgbw[12];

            new PixelMap(pixels.Length, 1, pixels).Arrange(picture, chain);

            Assert.Equal(Enumerable.Range(0, 12).Select(pixel => picture.ElementAtOrDefault(Array.IndexOf(pixels, pixel))), chain);
        }
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(3, 3)]
    [InlineData(2, 2)]
    public void Arranging_refuses_a_picture_or_a_chain_that_does_not_fit(int cells, int pixels)
    {
        Assert.Throws<ArgumentException>(() => new PixelMap(2, 1, [2, 0]).Arrange(new Rgbw[cells], new Rgbw[pixels]));
    }

    [Theory]
    [InlineData("pixel 7 twice, in cells 0 and 2", 7, 1, 7)]
    [InlineData("has 3 cells, but the map has 2", 0, 1)]
    [InlineData("but was -2", 0, 1, -2)]
    public void A_map_that_cannot_be_is_refused(string saying, params int[] pixels)
    {
        Assert.Contains(saying, Assert.ThrowsAny<ArgumentException>(() => new PixelMap(3, 1, pixels)).Message);
    }

    private static string Rows(PixelMap map)
    {
        return string.Join(" / ", Enumerable.Range(0, map.Height).Select(y => string.Join(" ", Enumerable.Range(0, map.Width).Select(x => map.IndexOf(x, y)))));
    }
}
