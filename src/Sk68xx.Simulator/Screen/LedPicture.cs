using System.Text;
using Sk68xx.Lighting;

namespace Sk68xx.Simulator;

/// <summary>Draws decoded LEDs as lines of coloured text.</summary>
internal sealed class LedPicture(AppConfig config)
{
    // The red, green and blue that stand for a full fourth emitter.
    private readonly (double Red, double Green, double Blue) _fourth =
        config.Strip.Chip.Emitters is [_, _, _, Emitter fourth] ? Xyz.Of(fourth).MixedBy(config.Strip.Chip) : default;

    /// <summary>A matrix is drawn in rows, and a strip is folded. What does not fit the space is left out.</summary>
    public IEnumerable<string> Lines(SimulatedStrip.Decoded leds, int columns, int rows)
    {
        int count = leds.Pixels.Length;
        bool roomy = config.Matrix is { } matrix ? matrix.Width * 2 <= columns && matrix.Height <= rows : count <= columns / 2 * rows;
        string led = roomy ? "● " : "■";
        int perLine = columns / led.Length;
        int width = config.Matrix?.Width ?? perLine;

        for (int y = 0; y < rows && y * width < count; y++)
        {
            var line = new StringBuilder("\e[48;2;0;0;0m");
            for (int x = 0; x < Math.Min(width, perLine) && (y * width) + x < count; x++)
            {
                line.Append(Foreground(leds.Pixels[config.Matrix?.IndexOf(x, y) ?? (y * width) + x], leds.Gain)).Append(led);
            }

            yield return line.Append("\e[0m").ToString();
        }
    }

    private string Foreground(Rgbw pixel, Gain? gain)
    {
        return $"\e[38;2;{Screen(pixel.R, _fourth.Red, 0)};{Screen(pixel.G, _fourth.Green, 1)};{Screen(pixel.B, _fourth.Blue, 2)}m";

        // The wire carries linear light, and a screen expects it gamma-encoded.
        int Screen(ushort value, double fourthShare, int channel)
        {
            double current = gain is { } levels ? Gain.MilliampsAt(levels[channel]) / Gain.MilliampsAt(config.Strip.Gain[channel]) : 1;
            double light = Math.Clamp((value + (pixel.W * fourthShare)) * current / ushort.MaxValue, 0, 1);
            return (int)Math.Round(255 * Math.Pow(light, 1 / 2.2));
        }
    }
}
