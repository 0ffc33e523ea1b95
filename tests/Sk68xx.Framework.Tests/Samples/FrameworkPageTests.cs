namespace Sk68xx.Framework.Tests;

/// <summary>The code that docs/framework.md shows.</summary>
public class FrameworkPageTests
{
    [Theory]
    [InlineData(true, "ff0000")]
    [InlineData(false, "ffffff")]
    public void A_door_left_open_for_two_minutes_shows_red_for_a_while(bool leftOpen, string shown)
    {
        using var light = new TestLight(WatchTheDoor, width: 1);

        light.Set("Door", true);
        light.Advance(seconds: 119);
        Assert.Equal(Rgbw.Parse("ffffff"), light.Pixels[0]);

        light.Set("Door", leftOpen);
        light.Advance(seconds: 3);
        Assert.Equal(Rgbw.Parse(shown), light.Pixels[0]);

        light.Advance(seconds: 5);
        Assert.Equal(Rgbw.Parse("ffffff"), light.Pixels[0]);
    }

    [Fact]
    public void A_flash_with_its_own_brightness_and_no_fade_shows_at_once_and_ends()
    {
        using var light = new TestLight(_ => { }, width: 1);
        light.Controller.Update(state => state.WithColor(Rgbw.Parse("0000ff")) with { Brightness = 40 });
        light.Advance(seconds: 1);
        Rgbw before = light.Pixels[0];

        light.Controller.ShowFor(state => state.WithColor(Rgbw.White) with { Brightness = 255, Transition = TimeSpan.Zero }, TimeSpan.FromSeconds(1));

        light.Advance(seconds: 0.1);
        Assert.Equal(Rgbw.Parse("ffffff"), light.Pixels[0]);
        light.Advance(seconds: 2);
        Assert.Equal(before, light.Pixels[0]);
    }

    private static void WatchTheDoor(LightBuilder light)
    {
        SwitchInput door = light.AddSwitch("Door");
        door.TurnedOn += async () =>
        {
            await light.Controller.Delay(TimeSpan.FromMinutes(2));
            if (door.IsOn)
            {
                light.Controller.ShowFor(Rgbw.Parse("ff0000"), TimeSpan.FromSeconds(5));
            }
        };
    }
}
