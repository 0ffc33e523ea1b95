using Meadow;
using Meadow.Devices;
using Meadow.Units;
using Sk68xx;
using Sk68xx.Meadow;

namespace Samples;

/// <summary>The driver alone: one red pixel, and then a rainbow within what USB can supply.</summary>
public class FeatherApp : App<F7FeatherV2>
{
    public override async Task Run()
    {
        var strip = new Sk68xxStrip(Device.CreateSpiBus(), Chip.Sk6812, pixelCount: 60);
        strip.Brightness = 0.25f;
        strip[0] = Color.Red;
        strip.Show();

        await Task.Delay(TimeSpan.FromSeconds(2));

        strip.MaxCurrent = new Current(400, Current.UnitType.Milliamps);
        for (int hue = 0; !Abort.IsCancellationRequested; hue = (hue + 1) % 360)
        {
            for (int i = 0; i < strip.PixelCount; i++)
            {
                strip.Core[i] = Rgbw.FromHsv(hue + (6 * i));
            }

            strip.Core.StartShow();
            Thread.Sleep(20);
        }

        strip.Dispose();
    }
}
