using Sk68xx.Lighting;

namespace Samples;

/// <summary>Shows a room's carbon dioxide as a bar, and flashes once when it is time to open a window.</summary>
public static class Gauge
{
    public static void Configure(LightBuilder light)
    {
        SensorInput air = light.AddSensor("CO2", 400, 2000, "ppm");
        var traffic = new Palette("Traffic Light", "00ff00", "ffb000", "ff0000");
        light.AddPalette(traffic);
        light.AddEffect(new Bar(air, traffic));

        bool stale = false;
        air.Changed += ppm =>
        {
            if (ppm > 1400 && !stale)
            {
                light.Controller.ShowFor(light.Controller.Effect("Heartbeat"), TimeSpan.FromSeconds(5));
            }

            // Two thresholds, so that a reading which wavers around one does not flash again and again.
            stale = ppm > (stale ? 1000 : 1400);
        };
        light.OnGesture(Button.Next, Gesture.DoubleClick, light.Controller.EndShow);
    }
}
