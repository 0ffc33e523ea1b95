using static Sk68xx.Lighting.Fixed;

namespace Sk68xx.Lighting;

/// <summary>
/// Shows each channel alone, and then a ruler. The nth channel lights runs of n pixels, so the pattern says which
/// channel is meant even when the colour is wrong.
/// </summary>
internal sealed class WiringTest() : Effect("Wiring Test", EffectControls.Speed)
{
    private static readonly Rgbw Red = Rgbw.From8Bit(255, 0, 0);
    private static readonly Rgbw Green = Rgbw.From8Bit(0, 255, 0);
    private static readonly Rgbw Blue = Rgbw.From8Bit(0, 0, 255);
    private static readonly Rgbw Yellow = Rgbw.From8Bit(255, 255, 0);
    private static readonly Rgbw Grey = Rgbw.From8Bit(96, 96, 96);
    private static readonly Rgbw[] Channels = [Red, Green, Blue, Rgbw.From8Bit(0, 0, 0, 255)];

    public override void Render(Canvas canvas)
    {
        // Four steps for the channels, and as long again for the ruler.
        int step = Whole(canvas.Phase(2000)) & 7;
        if (step < Channels.Length)
        {
            DrawRuns(canvas, Channels[step], run: step + 1);
        }
        else
        {
            DrawRuler(canvas);
        }
    }

    private static void DrawRuns(Canvas canvas, Rgbw color, int run)
    {
        canvas.Fill(color);
        for (int rowStart = 0; rowStart < canvas.Length; rowStart += canvas.Width)
        {
            Mark(canvas, Rgbw.Black, first: rowStart + run, every: run + 1, end: rowStart + canvas.Width);
        }
    }

    private static void DrawRuler(Canvas canvas)
    {
        canvas.Fill(Grey);
        if (canvas.Height == 1)
        {
            Mark(canvas, Blue, first: 9, every: 10, end: canvas.Length);
            Mark(canvas, Yellow, first: 49, every: 50, end: canvas.Length);
        }
        else
        {
            Mark(canvas, Blue, first: 0, every: 1, end: canvas.Width);
            Mark(canvas, Yellow, first: 0, every: canvas.Width, end: canvas.Length);
        }

        canvas.Pixels[0] = Green;
        canvas.Pixels[canvas.Length - 1] = Red;
    }

    private static void Mark(Canvas canvas, Rgbw color, int first, int every, int end)
    {
        for (int i = first; i < end; i += every)
        {
            canvas.Pixels[i] = color;
        }
    }
}
