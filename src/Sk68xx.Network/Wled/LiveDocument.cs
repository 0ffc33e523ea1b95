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

    public JObject Now()
    {
        double brightness = app.Loop.CopyFrame(_frame);
        (int width, int height, bool isMatrix) = app.Config.Picture;
        int step = 1;
        while (Samples(width, step) * Samples(height, step) > (isMatrix ? MaxMatrixPixels : MaxStripPixels))
        {
            step++;
        }

        var live = new JObject { ["leds"] = Colors(width, height, step), ["n"] = step, ["bri"] = (int)Math.Round(brightness * byte.MaxValue) };
        if (isMatrix)
        {
            live["w"] = Samples(width, step);
            live["h"] = Samples(height, step);
        }

        return live;
    }

    private static int Samples(int length, int step) => (length + step - 1) / step;

    // One string, because a token for each pixel would keep the board's collector busy.
    private JRaw Colors(int width, int height, int step)
    {
        _text.Clear();
        for (int y = 0; y < height; y += step)
        {
            for (int x = 0; x < width; x += step)
            {
                Append(_frame[(y * width) + x]);
            }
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
