using Sk68xx;
using Sk68xx.Lighting;

namespace Samples;

/// <summary>Lights a dark hall while someone moves in it, and for three minutes after.</summary>
public static class NightLight
{
    public static void Configure(LightBuilder light)
    {
        SwitchInput motion = light.AddSwitch("Motion");
        SensorInput daylight = light.AddSensor("Daylight", 0, 1000, "lx");

        motion.TurnedOn += () =>
        {
            // Once it glows, the sensor sees that glow. And a light that someone switched on is left alone.
            if (light.Controller.IsShowing || (daylight.Value < 50 && !light.Controller.State.On))
            {
                Glow(TimeSpan.FromHours(1));
            }
        };
        motion.TurnedOff += () =>
        {
            if (light.Controller.IsShowing)
            {
                Glow(TimeSpan.FromMinutes(3));
            }
        };

        void Glow(TimeSpan time)
        {
            light.Controller.ShowFor(state => state.WithColor(Rgbw.FromKelvin(2200)).WithBrightness(40), time);
        }
    }
}
