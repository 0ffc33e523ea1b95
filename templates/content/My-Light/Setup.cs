namespace My_Light;

/// <summary>Everything that this light adds. The board, the desktop and the tests all start from here.</summary>
public static class Setup
{
    public static void Configure(LightBuilder light)
    {
        light.AddEffect(new Tide());

        SwitchInput motion = light.AddSwitch("Motion");
        SensorInput daylight = light.AddSensor("Daylight", 0, 1000, "lx");
        motion.TurnedOn += () =>
        {
            if (daylight.Value < 50)
            {
                light.Controller.ShowFor(Rgbw.FromKelvin(2700), TimeSpan.FromSeconds(10));
            }
        };

        // Leave out the parts that you do not want.
        light.AddSchedules();
        light.AddMqtt();
    }
}
