using BigGustave;
using Sk68xx.Lighting;

namespace Sk68xx.Cli;

/// <summary>Draws a stretch of a segment's effect as a PNG.</summary>
internal sealed class EffectPicture(Segment segment, TimeSpan duration, uint seed)
{
    // Small strips and matrices are enlarged to about this size.
    private const int Side = 240;
    private const int StillsEachWay = 3;
    private const int Border = 2;
    private static readonly Pixel BorderColor = new(64, 64, 64);

    /// <summary>A strip, with a line for each moment.</summary>
    public byte[] Timeline()
    {
        Rgbw[][] lines = Frames(segment.Length, 1, Enumerable.Range(0, Side).Select(y => duration * y / Side));
        int scale = Math.Max(1, Side / segment.Length);
        return PngFile.Of(segment.Length * scale, Side, (x, y) => OnScreen(lines[y][x / scale]));
    }

    /// <summary>A matrix, as a grid of stills in reading order. The last is at the end of the time.</summary>
    public byte[] Stills(int width, int height)
    {
        const int count = StillsEachWay * StillsEachWay;
        Rgbw[][] stills = Frames(width, height, Enumerable.Range(1, count).Select(still => duration * still / count));
        int scale = Math.Max(2, Side / StillsEachWay / Math.Max(width, height));
        int cellWidth = (width * scale) + Border;
        int cellHeight = (height * scale) + Border;
        return PngFile.Of((StillsEachWay * cellWidth) - Border, (StillsEachWay * cellHeight) - Border, (x, y) =>
        {
            Rgbw[] still = stills[(y / cellHeight * StillsEachWay) + (x / cellWidth)];
            int column = x % cellWidth / scale;
            int row = y % cellHeight / scale;
            return column < width && row < height ? OnScreen(still[(row * width) + column]) : BorderColor;
        });
    }

    // Effects draw before gamma, as a screen expects. The fourth channel shows as white.
    private static Pixel OnScreen(Rgbw color)
    {
        (byte r, byte g, byte b, byte w) = color.To8Bit();
        return new Pixel(byte.CreateSaturating(r + w), byte.CreateSaturating(g + w), byte.CreateSaturating(b + w));
    }

    private Rgbw[][] Frames(int width, int height, IEnumerable<TimeSpan> moments)
    {
        var clock = EffectClock.Start(TimeSpan.Zero, segment.Speed);
        var run = new EffectRun(segment, width, height, seed);
        return [.. moments.Select(moment => (Rgbw[])run.Draw(clock.TimeAt(moment)).Clone())];
    }
}
