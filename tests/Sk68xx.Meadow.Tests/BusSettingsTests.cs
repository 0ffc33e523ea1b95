using Meadow;
using Meadow.Units;
using static Meadow.Hardware.SpiClockConfiguration;

namespace Sk68xx.Meadow.Tests;

public class BusSettingsTests
{
    private readonly RecordingSpiBus _bus = new();

    [Theory]
    [InlineData("SK6803", 3)]
    [InlineData("SKC6812RGBY", 3)]
    [InlineData("SK9810", 6)]
    [InlineData("SK6805", 12)]
    [InlineData("SK6812", 12)]
    public void Each_chip_gets_its_own_clock(string chip, int megahertz)
    {
        var strip = new Sk68xxStrip(_bus, Chip.Find(chip), 1);

        strip.Show();

        Assert.Equal(megahertz * 1_000_000, _bus.Transfers[0].ClockHz);
        Assert.Equal(Megahertz(megahertz), strip.SpiBusSpeed);
        Assert.Equal(Megahertz(megahertz), strip.DefaultSpiBusSpeed);
    }

    [Fact]
    public void A_bus_with_other_clocks_is_planned_from_those()
    {
        var bus = new RecordingSpiBus(1_000_000, 10_000_000);
        var strip = new Sk68xxStrip(bus, Chip.Sk6812, 1) { [0] = Color.Red };

        strip.Show();

        Assert.Equal(Megahertz(10), strip.SpiBusSpeed);
        Assert.Equal(["ff0000"], bus.Shown(Chip.Sk6812, 1));
    }

    [Fact]
    public void Forty_eight_megahertz_is_never_chosen()
    {
        Assert.Throws<TimingException>(() => new Sk68xxStrip(new RecordingSpiBus(375_000, 48_000_000), Chip.Sk6812, 1));
    }

    [Fact]
    public void The_plan_is_for_the_speed_that_the_bus_really_took()
    {
        _bus.RealClocksHz = [10_000_000];
        var strip = new Sk68xxStrip(_bus, Chip.Sk6812, 1) { [0] = Color.Red };

        strip.Show();

        Assert.Equal(Megahertz(10), strip.SpiBusSpeed);
        Assert.Equal(["ff0000"], _bus.Shown(Chip.Sk6812, 1));
    }

    [Fact]
    public void A_strip_too_long_for_one_transfer_is_refused_with_the_most_that_fit()
    {
        // (65,535 - 2 resets of 304 bytes) / 45 bytes a pixel.
        var refusal = Assert.Throws<ArgumentOutOfRangeException>(() => new Sk68xxStrip(_bus, Chip.Sk6812, 1443));

        Assert.Contains("At most 1442 pixels", refusal.Message);
    }

    [Fact]
    public void What_another_driver_changed_is_restored_before_each_write()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6812, 1);
        strip.Show();
        _bus.Configuration.Speed = Megahertz(0.375);
        _bus.Configuration.SetBusMode(Mode.Mode3);
        _bus.Configuration.BitsPerWord = 16;

        strip.Show();

        Assert.Equal((12_000_000, strip.DefaultSpiBusMode, 8), (_bus.Transfers[1].ClockHz, _bus.Transfers[1].Mode, _bus.Transfers[1].BitsPerWord));
    }

    [Fact]
    public void A_frame_is_never_sent_at_the_wrong_speed()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6812, 1);
        _bus.RealClocksHz = [6_000_000];
        _bus.Configuration.Speed = Megahertz(6);

        var refusal = Assert.Throws<InvalidOperationException>(strip.Show);

        Assert.Contains("6 MHz when asked for 12 MHz", refusal.Message);
        Assert.Empty(_bus.Transfers);
    }

    [Fact]
    public void Setting_the_speed_plans_again_for_what_the_bus_rounds_it_to()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6803, 1) { [0] = Color.Red };

        strip.SpiBusSpeed = Megahertz(8);
        strip.Show();

        Assert.Equal((Megahertz(6), Megahertz(3)), (strip.SpiBusSpeed, strip.DefaultSpiBusSpeed));
        Assert.Equal(6_000_000, _bus.Transfers[0].ClockHz);
        Assert.Equal(["ff0000"], _bus.Shown(Chip.Sk6803, 1));
    }

    [Theory]
    [InlineData(3, typeof(TimingException))]
    [InlineData(24, typeof(ArgumentOutOfRangeException))] // The frame would pass 65,535 bytes.
    [InlineData(48, typeof(ArgumentOutOfRangeException))]
    [InlineData(0, typeof(ArgumentOutOfRangeException))]
    [InlineData(double.NaN, typeof(ArgumentOutOfRangeException))]
    public void A_refused_speed_changes_nothing(double megahertz, Type refusal)
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6812, 1000) { [0] = Color.Red };

        Assert.Throws(refusal, () => strip.SpiBusSpeed = Megahertz(megahertz));

        Assert.Equal((Megahertz(12), Megahertz(12)), (strip.SpiBusSpeed, _bus.Configuration.Speed));
        strip.Show();
        Assert.Equal("ff0000", _bus.Shown(Chip.Sk6812, 1000)[0]);
    }

    [Fact]
    public void A_frame_in_flight_finishes_at_its_own_speed()
    {
        _bus.Writing = () => Thread.Sleep(50);
        using var strip = new Sk68xxStrip(_bus, Chip.Sk6803, 1);

        strip.Core.StartShow();
        strip.SpiBusSpeed = Megahertz(12);

        Assert.Equal(3_000_000, Assert.Single(_bus.Transfers).ClockHz);
    }

    [Fact]
    public void The_mode_can_be_any_of_the_four()
    {
        var strip = new Sk68xxStrip(_bus, Chip.Sk6803, 1) { SpiBusMode = Mode.Mode1 };

        Assert.Throws<ArgumentOutOfRangeException>(() => strip.SpiBusMode = (Mode)4);
        strip.Show();

        Assert.Equal((Mode.Mode1, Mode.Mode1), (strip.SpiBusMode, _bus.Transfers[0].Mode));
    }

    private static Frequency Megahertz(double value) => new(value * 1e6);
}
