using Meadow;
using Meadow.Devices;
using Meadow.Foundation.Graphics;
using Meadow.Units;
using Sk68xx;
using Sk68xx.Meadow;

namespace Samples;

/// <summary>MicroGraphics scrolls a greeting across a panel of 32 by 8.</summary>
public class MatrixApp : App<F7FeatherV2>
{
    private const string Greeting = "Hello, Meadow";

    public override async Task Run()
    {
        var layout = new MatrixLayout(width: 32, height: 8, serpentine: true, vertical: true);
        using var strip = new Sk68xxStrip(Device.CreateSpiBus(), Chip.Sk6812, layout.PixelCount);
        strip.MaxCurrent = new Current(400, Current.UnitType.Milliamps);
        var graphics = new MicroGraphics(new Sk68xxMatrix(strip, layout)) { CurrentFont = new Font6x8() };

        int travel = layout.Width + graphics.MeasureText(Greeting).Width;
        for (int step = 0; !Abort.IsCancellationRequested; step = (step + 1) % travel)
        {
            graphics.Clear();
            graphics.DrawText(layout.Width - step, 0, Greeting, Color.Orange);
            graphics.Show();
            await Task.Delay(60);
        }
    }
}
