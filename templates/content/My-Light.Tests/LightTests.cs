using Sk68xx.Testing;
using Xunit;

namespace My_Light.Tests;

public class LightTests
{
    [Fact]
    public void Tide_passes_the_checks_of_the_built_in_effects() => EffectChecks.All(new Tide());

    [Fact]
    public void The_configuration_starts_the_light()
    {
        using var light = TestLight.FromFile(Setup.Configure, "app.config.yaml");

        light.Advance(seconds: 1);

        Assert.False(light.IsDark);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(800, false)]
    public void Motion_gives_light_for_a_while_but_only_after_dark(double lux, bool lit)
    {
        using var light = new TestLight(Setup.Configure);
        light.Controller.TurnOff();
        light.Set("Daylight", lux);

        light.Set("Motion", true);
        light.Advance(seconds: 1);
        Assert.Equal(lit, !light.IsDark);

        light.Advance(seconds: 10);
        Assert.All(light.Pixels, pixel => Assert.Equal(Rgbw.Black, pixel));
    }
}
