using Meadow;
using Meadow.Foundation.Graphics;
using Meadow.Foundation.Graphics.Buffers;
using Meadow.Peripherals.Displays;

namespace Sk68xx.Meadow.Tests;

public class MatrixTests
{
    private readonly RecordingSpiBus _bus = new();

    [Fact]
    public void MicroGraphics_draws_text_on_a_serpentine_matrix()
    {
        var graphics = new MicroGraphics(Matrix(8, 6, serpentine: true)) { CurrentFont = new Font4x6() };

        graphics.DrawText(0, 0, "LT", Color.Red);
        graphics.Show();

        // In chain order, so every second row is mirrored.
        string[] expected =
        [
            "R...RRR.",
            "..R....R",
            "R....R..",
            "..R....R",
            "RRR..R..",
            "........",
        ];
        Assert.Equal(expected, Chain(8, 6));
    }

    [Fact]
    public void A_map_gives_the_display_any_shape()
    {
        using var strip = new Sk68xxStrip(_bus, Chip.Sk6803, 4);
        var map = new PixelMap(3, 2, [-1, 2, -1, 1, -1, 0]);
        var graphics = new MicroGraphics(Sk68xxMatrix.FromMap(strip, map.Skipping(1)));

        graphics.DrawHorizontalLine(0, 0, 3, Color.Blue);
        graphics.DrawPixel(2, 1, Color.Red);
        graphics.Show();

        Assert.Equal([".R.B"], Chain(4, 1));
        Assert.Contains("names pixel 4", Assert.Throws<ArgumentException>(() => Sk68xxMatrix.FromMap(strip, map.Skipping(2))).Message);
    }

    [Fact]
    public void MicroGraphics_can_rotate_the_picture()
    {
        var graphics = new MicroGraphics(Matrix(3, 2)) { Rotation = RotationType._180Degrees };

        graphics.DrawPixel(0, 0, Color.Red);
        graphics.Show();

        Assert.Equal(["...", "..R"], Chain(3, 2));
    }

    [Fact]
    public void What_falls_outside_is_clipped_and_never_wraps()
    {
        Sk68xxMatrix matrix = Matrix(4, 3);
        var sprite = new BufferRgb888(2, 2);
        sprite.Fill(Color.Blue);

        matrix.DrawPixel(4, 0, Color.Red);
        matrix.InvertPixel(-1, 1);
        matrix.Fill(-5, -5, 7, 6, Color.Red);
        matrix.Fill(1, 2, int.MaxValue, int.MaxValue, Color.White);
        matrix.WriteBuffer(3, -1, sprite);
        matrix.Show(0, 0, 1, 1);

        Assert.Equal(["RR.B", "....", ".WWW"], Chain(4, 3));
    }

    [Fact]
    public void Fill_and_Clear_show_only_when_asked()
    {
        Sk68xxMatrix matrix = Matrix(2, 1);

        matrix.Clear();
        matrix.Fill(Color.Red, updateDisplay: true);
        Assert.Equal(["RR"], Chain(2, 1));
        matrix.Clear(updateDisplay: true);

        Assert.Equal([".."], Chain(2, 1));
        Assert.Equal(2, _bus.Transfers.Length);
    }

    [Fact]
    public void The_buffer_is_plain_RGB_in_reading_order()
    {
        Sk68xxMatrix matrix = Matrix(2, 2, serpentine: true);

        matrix.DrawPixel(0, 0, enabled: true);
        matrix.DrawPixel(0, 1, new Color(1, 2, 3));
        matrix.InvertPixel(0, 1);

        Assert.Equal([255, 255, 255, 0, 0, 0, 254, 253, 252, 0, 0, 0], matrix.PixelBuffer.Buffer);
        Assert.Equal((ColorMode.Format24bppRgb888, 24, 12), (matrix.SupportedColorModes, matrix.PixelBuffer.BitDepth, matrix.PixelBuffer.ByteCount));
    }

    [Fact]
    public void A_layout_of_another_size_is_refused()
    {
        var refusal = Assert.Throws<ArgumentException>(() => new Sk68xxMatrix(new Sk68xxStrip(_bus, Chip.Sk6803, 60), new MatrixLayout(8, 8)));

        Assert.Contains("needs a strip of 64 pixels, but this one has 60", refusal.Message);
    }

    private Sk68xxMatrix Matrix(int width, int height, bool serpentine = false)
    {
        return new Sk68xxMatrix(new Sk68xxStrip(_bus, Chip.Sk6803, width * height), new MatrixLayout(width, height, serpentine));
    }

    private string[] Chain(int width, int height)
    {
        var letters = new Dictionary<string, char> { ["000000"] = '.', ["ff0000"] = 'R', ["0000ff"] = 'B', ["ffffff"] = 'W' };
        return [.. _bus.Shown(Chip.Sk6803, width * height).Select(hex => letters[hex]).Chunk(width).Select(row => new string(row))];
    }
}
