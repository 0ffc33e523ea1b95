using System.Device.Spi;
using System.Drawing;
using Iot.Device.Ws28xx;

namespace Sk68xx.Cli.Tests;

/// <summary>The real output of Iot.Device.Bindings, at the 2.4 MHz that its documentation prescribes: highs of 417 and 833 ns.</summary>
public sealed class DotnetIotTests
{
    private const int ClockHz = 2_400_000;

    private readonly FakeSpiDevice _device = new(new SpiConnectionSettings(0, 0), failure: null);

    [Fact]
    public void Ws2812b_is_decoded_and_its_zeros_are_too_long_for_every_part()
    {
        byte[] write = Show(new Ws2812b(_device, LibraryComparison.Pixels));
        string[] broken = LibraryComparison.BrokenRules(write, ClockHz);

        Assert.Equal([Solid("123456")], CheckRun.OfBytes("write.bin", write, "SK6803", "--clock", $"{ClockHz}").Frames());
        Assert.All(broken, rules => Assert.Contains("ZeroHigh", rules));
        LibraryComparison.AssertDocumented("Iot.Device.Bindings `Ws2812b`", broken);
    }

    [Fact]
    public void Sk6812_is_decoded_and_its_zeros_are_too_long_for_every_part()
    {
        byte[] write = Show(new Sk6812(_device, LibraryComparison.Pixels));
        string[] broken = LibraryComparison.BrokenRules(write, ClockHz);

        Assert.Equal([Solid("12345678")], CheckRun.OfBytes("write.bin", write, "SKC6812", "--clock", $"{ClockHz}").Frames());
        Assert.All(broken, rules => Assert.Contains("ZeroHigh", rules));
        LibraryComparison.AssertDocumented("Iot.Device.Bindings `Sk6812`", broken);
    }

    private static string Solid(string color) => string.Join(' ', Enumerable.Repeat(color, LibraryComparison.Pixels));

    private byte[] Show(Ws28xx strip)
    {
        for (int x = 0; x < LibraryComparison.Pixels; x++)
        {
            // The library sends alpha as white.
            strip.Image.SetPixel(x, 0, Color.FromArgb(0x78, 0x12, 0x34, 0x56));
        }

        strip.Update();
        return Assert.Single(_device.Writes);
    }
}
