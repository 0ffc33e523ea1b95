using Meadow;
using Meadow.Units;

namespace Sk68xx.Meadow.Tests;

public class StripTests
{
    private readonly RecordingSpiBus _bus = new();

    [Fact]
    public void Nothing_is_sent_until_Show_and_then_exactly_one_write()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6812, pixelCount: 3);
        strip.Brightness = 0.25f;
        strip[0] = Color.Red;
        Assert.Empty(_bus.Transfers);

        strip.Show();

        // A quarter of 255 is 63.75.
        Assert.Single(_bus.Transfers);
        Assert.Equal(["400000", "000000", "000000"], _bus.Shown(Chip.Sk6812, 3));
    }

    [Fact]
    public void A_pixel_reads_back_as_it_was_set_whatever_the_brightness()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6803, 2) { Brightness = 0 };
        strip[1] = new Color(200, 100, 3);

        strip.Show();

        Assert.Equal(new Color(200, 100, 3), strip[1]);
        Assert.Equal((2, 0f), (strip.PixelCount, strip.Brightness));
    }

    [Fact]
    public void Alpha_is_not_white()
    {
        Chip chip = Chip.Find("SKC6812RGBW-NW");
        var strip = new Sk68xxStrip(_bus, chip, 2) { Core = { Gamma = 1, FourthChannel = FourthChannelMode.Manual } };
        strip.Fill(new Color(1, 2, 3, 200));
        strip.Core[1] = Rgbw.From8Bit(5, 6, 7, 8);

        strip.Show();

        Assert.Equal(["01020300", "05060708"], _bus.Shown(chip, 2));
    }

    [Fact]
    public void Sixteen_bit_pixels_reach_the_wire()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk9810, 1) { Core = { Gamma = 1 } };
        strip.Core[0] = Rgbw.From16Bit(0x1234, 0x0001, 0xfffe);

        strip.Show();

        Assert.Equal(["12340001fffe"], _bus.Shown(Chip.Sk9810, 1));
    }

    [Fact]
    public void Options_reach_the_core()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk9810, 1, new StripOptions { AcceptHeatRiskAboveGainLevel4 = true });
        strip.Core.Gain = Gain.FromLevels(16, 16, 16);
        strip.Fill(Color.White);

        strip.Show();

        Assert.Equal((3 * 9.0) + 0.13, strip.EstimatedCurrent.Milliamps, precision: 2);
    }

    [Fact]
    public void The_budget_and_the_estimate_are_currents()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6812, 100);
        strip.Fill(Color.White);
        strip.Show();
        Assert.Null(strip.MaxCurrent);
        Assert.False(strip.IsLimiting);
        Assert.Equal(100 * ((3 * 0.012) + 0.00025), strip.EstimatedCurrent.Amps, precision: 4);

        strip.MaxCurrent = new Current(0.5, Current.UnitType.Amps);
        strip.Show();

        double decodedMilliamps = 25 + _bus.Shown(Chip.Sk6812, 100).SelectMany(Convert.FromHexString).Sum(level => 12.0 * level / 255);
        Assert.InRange(decodedMilliamps, 475, 500);
        Assert.Equal(decodedMilliamps, strip.EstimatedCurrent.Milliamps, precision: 1);
        Assert.Equal(500, strip.MaxCurrent.Value.Milliamps, precision: 6);
        Assert.True(strip.IsLimiting);
    }

    [Fact]
    public void StartShow_returns_while_the_bus_is_still_busy()
    {
        using var wireDone = new ManualResetEventSlim();
        _bus.Writing = wireDone.Wait;
        using var strip = new Sk68xxStrip(_bus, Chip.Sk6803, 1) { [0] = Color.Blue };

        strip.Core.StartShow();
        strip.Clear();
        wireDone.Set();
        strip.Core.WaitForShow();

        Assert.Equal(["0000ff"], _bus.Shown(Chip.Sk6803, 1));
        Assert.Equal(Color.Black, strip[0]);
    }

    [Fact]
    public void Disposing_blanks_the_strip_once()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6805, 2);
        strip.Fill(Color.White);
        strip.Show();

        strip.Dispose();
        strip.Dispose();

        Assert.Equal(2, _bus.Transfers.Length);
        Assert.Equal(["000000", "000000"], _bus.Shown(Chip.Sk6805, 2));
        Assert.Throws<ObjectDisposedException>(strip.Show);
    }

    [Fact]
    public void A_failing_bus_is_reported_and_the_next_frame_goes_out()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6803, 1) { [0] = Color.Red };
        _bus.Writing = () => throw new IOException();
        Assert.Throws<IOException>(strip.Show);

        _bus.Writing = null;
        strip.Show();

        Assert.Equal(["ff0000"], _bus.Shown(Chip.Sk6803, 1));
    }

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        var strip = new Sk68xxStrip(new RecordingSpiBus { Discards = true }, Chip.Sk6812, 60);
        strip.Show();
        long before = GC.GetAllocatedBytesForCurrentThread();

        strip[7] = strip[8];
        strip.Show();

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
