using System.Text;
using Newtonsoft.Json.Linq;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>The last frame for a screen, before brightness. Of a large one it has every nth pixel, or every nth row and column.</summary>
internal sealed class LiveDocument(LightingApp app)
{
    private const int MaxStripPixels = 256;
    private const int MaxMatrixPixels = 1024;
    private const string HexDigits = "0123456789ABCDEF";

    // The page asks several times a second, and the server answers one request at a time.
    private readonly Rgbw[] _frame = new Rgbw[app.Config.Picture.Cells];
    private readonly StringBuilder _text = new();
    private (int[] Cells, string? Shape, int Step)? _samples;

    public JObject Now()
    {
        double brightness = app.Loop.CopyFrame(_frame);
        (int width, int height, bool isMatrix) = app.Config.Picture;
        (int[] cells, string? shape, int step) = _samples ??= Sample(app.Config.Picture, app.Config.Map);
        var live = new JObject { ["leds"] = Colors(cells), ["n"] = step, ["bri"] = (int)Math.Round(brightness * byte.MaxValue) };
        if (isMatrix)
        {
            live["w"] = Samples(width, step);
            live["h"] = Samples(height, step);
        }

        if (shape is not null)
        {
            live["shape"] = shape;
        }

        return live;
    }

    private static int Samples(int length, int step) => (length + step - 1) / step;

    /// <summary>The first cell that has an LED in each square of the picture, and if any has none, which do.</summary>
    private static (int[] Cells, string? Shape, int Step) Sample(PictureSize picture, PixelMap? map)
    {
        int step = 1;
        while (Samples(picture.Width, step) * Samples(picture.Height, step) > (picture.IsMatrix ? MaxMatrixPixels : MaxStripPixels))
        {
            step++;
        }

        int across = Samples(picture.Width, step);
        int[] cells = [.. Enumerable.Repeat(PixelMap.Gap, across * Samples(picture.Height, step))];
        for (int cell = picture.Cells - 1; cell >= 0; cell--)
        {
            (int x, int y) = (cell % picture.Width, cell / picture.Width);
            if (map?.IndexOf(x, y) != PixelMap.Gap)
            {
                cells[(y / step * across) + (x / step)] = cell;
            }
        }

        return (cells, cells.Contains(PixelMap.Gap) ? string.Concat(cells.Select(cell => cell == PixelMap.Gap ? '0' : '1')) : null, step);
    }

    // One string, because a token for each pixel would keep the board's collector busy.
    private JRaw Colors(int[] cells)
    {
        _text.Clear();
        foreach (int cell in cells)
        {
            Append(cell == PixelMap.Gap ? default : _frame[cell]);
        }

        return new JRaw(_text.Append(']').ToString());
    }

    private void Append(Rgbw color)
    {
        (byte r, byte g, byte b, byte w) = color.To8Bit();
        int white = app.Config.Strip.HasWhite() ? w : 0;
        _text.Append(_text.Length == 0 ? '[' : ',').Append('"');
        AppendChannel(r + white);
        AppendChannel(g + white);
        AppendChannel(b + white);
        _text.Append('"');
    }

    private void AppendChannel(int level)
    {
        level = Math.Min(level, byte.MaxValue);
        _text.Append(HexDigits[level / 16]).Append(HexDigits[level % 16]);
    }
}
