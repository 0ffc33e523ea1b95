using CsCheck;

namespace Sk68xx.Cli.Tests;

public sealed class SamplingTests
{
    [Theory]
    [InlineData(100, 300, "inSpec")]
    [InlineData(100, 370, "outOfSpec")]
    [InlineData(24, 370, "uncertain")]
    [InlineData(24, 420, "outOfSpec")]
    [InlineData(4, 420, "uncertain")]
    public void A_zero_is_wrong_only_if_it_is_a_whole_sample_outside_its_window(int megahertz, double zeroHighNs, string verdict)
    {
        ToolRun run = CheckRun.OfBytes("wave.sr", new Wave(zeroHighNs, symbolNs: 1310).TwoFrames().ToSigrok(megahertz), "SK6812");

        Assert.Equal(verdict, run.Json.GetProperty("verdict").GetString());
        Assert.Equal(verdict == "outOfSpec" ? ExitCode.No : ExitCode.Done, run.ExitCode);
    }

    [Fact]
    public void A_signal_in_spec_is_read_rightly_and_never_called_wrong_at_any_usable_rate()
    {
        // SK6803's windows are the widest, and its zeros and ones the closest.
        Gen.Select(Gen.Double[200, 400], Gen.Double[580, 1000], Gen.Double[1200, 1500], Gen.Int[12, 100]).Sample(
            (zeroNs, oneNs, symbolNs, megahertz) =>
            {
                ToolRun run = CheckRun.OfBytes("wave.sr", new Wave(zeroNs, oneNs, symbolNs).TwoFrames().ToSigrok(megahertz), "SK6803");

                Assert.Empty(run.Rules());
                Assert.Equal(["123456 ff0000", "000000 0000a5"], run.Frames());
            },
            seed: "0000sk68xx01",
            iter: 60,
            threads: 1);
    }

    [Fact]
    public void A_black_frame_stays_black_when_sampling_carries_some_zeros_past_the_threshold()
    {
        // At 4 MHz these zeros measure 250 or 500 ns, and SK6803's threshold is 490.
        byte[] capture = new Wave(zeroHighNs: 330, symbolNs: 1310).Reset().Bits("000000").Reset().ToSigrok(4);

        Assert.Equal(["000000"], CheckRun.OfBytes("wave.sr", capture, "SK6803").Frames());
    }

    [Theory]
    [InlineData(12.5e6)]
    [InlineData(24e6)]
    [InlineData(100e6)]
    public void The_rate_of_a_list_of_changes_is_found_from_its_jitter(double rateHz)
    {
        IEnumerable<string> rows = new Wave(345, 905, 1263).TwoFrames().Changes(rateHz).Select(row => $"{row.Seconds:0.000000000},{row.Level}\n");

        ToolRun run = CheckRun.OfText("digital.csv", "Time [s],Channel 0\n" + string.Concat(rows), "SK6812");

        Assert.Equal(rateHz, run.Json.Number("sampleRateHz"));
        Assert.Empty(run.Rules());
    }

    [Fact]
    public void A_clean_SPI_waveform_is_not_excused_as_a_slow_capture()
    {
        string vcd = new Wave(1250 / 3.0, 2500 / 3.0).TwoFrames().ToVcd();

        Assert.Contains("ZeroHigh", CheckRun.OfText("wave.vcd", vcd, "SK6803").Rules());
        Assert.Empty(CheckRun.OfText("wave.vcd", vcd, "SK6803", "--sample-rate", "12MHz").Rules());
    }
}
