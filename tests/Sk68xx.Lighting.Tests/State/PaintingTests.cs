namespace Sk68xx.Lighting.Tests;

public class PaintingTests
{
    [Fact]
    public void Strokes_paint_what_setting_each_pixel_would_and_survive_as_text()
    {
        var random = new Random(1);
        Rgbw ground = Rgbw.Parse("123456");
        Rgbw[] colors = [Rgbw.Black, Rgbw.White, Rgbw.From16Bit(1, 2, 3, 4)];
        for (int trial = 0; trial < 300; trial++)
        {
            Rgbw[] expected = [.. Enumerable.Repeat(ground, 24)];
            Rgbw[] drawn = [.. expected];
            Painting painting = Painting.Clear;
            for (int stroke = 0; stroke < 8; stroke++)
            {
                (int start, int length, Rgbw color) = (random.Next(16), random.Next(1, 9), colors[random.Next(3)]);
                Array.Fill(expected, color, start, length);
                painting = painting.With([new Painting.Stroke(start, start + length, color)]);
            }

            painting.DrawOn(drawn);

            Assert.Equal(expected, drawn);
            Assert.Equal(painting, Painting.Parse(painting.ToString()));
        }
    }

    [Theory]
    [InlineData("red")]
    [InlineData("0xff0000")]
    [InlineData("-1x")]
    [InlineData("16384x ff0000")]
    [InlineData("99999999999x")]
    public void Other_text_is_no_painting(string text) => Assert.Null(Painting.Parse(text));
}
