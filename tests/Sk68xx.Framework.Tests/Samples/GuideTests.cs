using Samples;

namespace Sk68xx.Framework.Tests;

/// <summary>What docs/own-light.md has its reader add to the template.</summary>
public class GuideTests
{
    [Fact]
    public void Half_the_daylight_lights_half_the_strip()
    {
        using var light = new TestLight(Setup.Configure, width: 10);
        light.Controller.Update(state => state.WithEffect(light.Controller.Effect("Bar")));

        light.Set("Daylight", 500);
        light.Advance(seconds: 1);

        Assert.Equal(5, light.Pixels.Count(pixel => pixel != Rgbw.Black));
    }

    private static class Setup
    {
        public static void Configure(LightBuilder light) => light.AddEffect(new Bar(light.AddSensor("Daylight", 0, 1000, "lx"), Palette.Sunset));
    }
}
