using Samples;

namespace Sk68xx.Framework.Tests;

public class SampleTests
{
    [Fact]
    public void The_night_light_glows_while_someone_moves_and_three_minutes_more()
    {
        using TestLight light = Start(nameof(NightLight), NightLight.Configure);

        light.Set("Motion", true);
        light.Advance(TimeSpan.FromMinutes(10));
        Assert.False(light.IsDark);

        light.Set("Motion", false);
        light.Advance(seconds: 179);
        Assert.False(light.IsDark);

        light.Advance(seconds: 2);
        Assert.True(light.IsDark);
    }

    [Fact]
    public void The_night_light_stays_dark_by_day()
    {
        using TestLight light = Start(nameof(NightLight), NightLight.Configure);
        light.Set("Daylight", 400);

        light.Set("Motion", true);
        light.Advance(seconds: 1);

        Assert.True(light.IsDark);
    }

    [Fact]
    public void The_night_light_leaves_alone_a_light_that_someone_switched_on()
    {
        using TestLight light = Start(nameof(NightLight), NightLight.Configure);
        light.Controller.TurnOn();
        light.Advance(seconds: 1);
        IReadOnlyList<Rgbw> chosen = light.Pixels;

        light.Set("Motion", true);
        light.Advance(seconds: 1);

        Assert.Equal(chosen, light.Pixels);
    }

    [Theory]
    [InlineData(400, 0)]
    [InlineData(800, 4)]
    [InlineData(1200, 8)]
    [InlineData(5000, 16)]
    public void The_gauge_lights_a_pixel_for_each_100_ppm(double ppm, int lit)
    {
        using TestLight light = Start(nameof(Gauge), Gauge.Configure);

        light.Set("CO2", ppm);
        light.Advance(seconds: 10);

        Assert.Equal(Enumerable.Range(0, 16).Select(pixel => pixel < lit), light.Pixels.Select(pixel => pixel != Rgbw.Black));
    }

    [Fact]
    public void The_gauge_warns_once_while_the_air_stays_stale()
    {
        using TestLight light = Start(nameof(Gauge), Gauge.Configure);

        light.Set("CO2", 1500);
        Assert.Equal("Heartbeat", light.Controller.State.MainSegment.Effect.Name);

        light.Press(Button.Next, Gesture.DoubleClick);
        light.Set("CO2", 1390);
        light.Set("CO2", 1410);
        Assert.Equal("Bar", light.Controller.State.MainSegment.Effect.Name);
    }

    [Fact]
    public void Life_keeps_changing_on_its_matrix()
    {
        using TestLight light = Start(nameof(Life), Life.Configure);
        light.Advance(seconds: 2);
        IReadOnlyList<Rgbw> before = light.Pixels;

        light.Advance(seconds: 2);

        Assert.InRange(light.Pixels.Count(pixel => pixel != Rgbw.Black), 10, 250);
        Assert.NotEqual(before, light.Pixels);
    }

    [Fact]
    public void Life_passes_the_checks_of_the_built_in_effects() => EffectChecks.All(new Life());

    private static TestLight Start(string sample, Action<LightBuilder> configure) => TestLight.FromFile(configure, Repository.PathTo($"samples/{sample}/app.config.yaml"));
}
