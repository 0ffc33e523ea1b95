using Meadow.Foundation.Leds;
using Sk68xx.Cli.Tests;
using Color = Meadow.Color;

namespace Sk68xx.Meadow.Tests;

/// <summary>The real output of Meadow.Foundation's Ws2812, at the 3 MHz that it asks of the bus: highs of 333 and 667 ns.</summary>
public sealed class Ws2812Tests
{
    [Fact]
    public void Its_pulses_and_format_fit_only_SK6803()
    {
        RecordingSpiBus.Transfer write = Show();

        string[] broken = LibraryComparison.BrokenRules(write.Bytes, write.ClockHz);

        Assert.Equal([true, false, false, false], broken.Select(rules => rules == ""));
        LibraryComparison.AssertDocumented("Meadow.Foundation `Ws2812`", broken);
    }

    [Fact]
    public void It_sends_no_reset_so_two_writes_with_no_pause_are_one_frame()
    {
        RecordingSpiBus.Transfer write = Show();

        ToolRun run = CheckRun.OfBytes("writes.bin", [.. write.Bytes, .. write.Bytes], "SK6803", "--clock", $"{write.ClockHz}");

        Assert.Equal(Enumerable.Repeat("123456", 2 * LibraryComparison.Pixels), Assert.Single(run.Frames()).Split(' '));
    }

    private static RecordingSpiBus.Transfer Show()
    {
        var bus = new RecordingSpiBus();
        var strip = new Ws2812(bus, LibraryComparison.Pixels);
        strip.SetAllLeds(Color.FromRgb(0x12, 0x34, 0x56));
        strip.Show();
        return Assert.Single(bus.Transfers);
    }
}
