using System.Text.Json;

namespace Sk68xx.Cli.Tests;

public sealed class FaultTests
{
    private static readonly string[] TwoFrames = ["123456 ff0000", "000000 0000a5"];

    [Fact]
    public void An_ideal_signal_is_in_spec_and_its_times_are_reported()
    {
        ToolRun run = Examine(new Wave().TwoFrames());

        Assert.Equal(ExitCode.Done, run.ExitCode);
        Assert.Equal("inSpec", run.Json.GetProperty("verdict").GetString());
        Assert.Equal(TwoFrames, run.Frames());
        Assert.Equal([300, 950, 900, 350, 1250, 301_000], run.List("times").Select(time => time.Number("typicalNs")));
    }

    [Theory]
    [InlineData(2, "slow clock")]
    [InlineData(8, "slow clock")]
    [InlineData(0.5, "fast clock")]
    public void A_wrong_clock_is_named_and_the_colours_are_still_read(double stretch, string cause)
    {
        ToolRun run = Examine(new Wave(300 * stretch, 900 * stretch, 1250 * stretch).TwoFrames());

        Assert.Equal(TwoFrames, run.Frames());
        AssertCause(run, "ZeroHigh", cause);
    }

    [Fact]
    public void Pulses_for_another_part_are_counted_one_by_one()
    {
        ToolRun run = Examine(new Wave(zeroHighNs: 300, oneHighNs: 700).TwoFrames());

        // 34, 12, 56, ff and a5 have 3, 2, 4, 8 and 4 ones.
        Assert.Equal(["OneHigh"], run.Rules());
        Assert.Equal(21, run.Violation("OneHigh").Number("count"));
        AssertCause(run, "OneHigh", "another part");
    }

    [Fact]
    public void One_stretched_high_is_put_down_to_a_gap_and_located()
    {
        Wave wave = new Wave().Reset().Bits("ff0000").Reset().Bits("ff0000 00").High(500).Bits("ff00").Reset();

        ToolRun run = Examine(wave);

        JsonElement violation = run.Violation("OneHigh");
        Assert.Equal((1, 1, 1), (violation.Number("count"), violation.Number("firstFrame"), violation.Number("firstPixel")));
        Assert.Equal(600_000 + (56 * 1250), violation.Number("firstAtNs"));
        AssertCause(run, "OneHigh", "Gaps between bytes");
    }

    [Fact]
    public void A_long_low_inside_a_frame_is_allowed() => Assert.Empty(Examine(new Wave().Reset().Bits("ff").Low(15_000).Bits("0000").Reset()).Rules());

    [Fact]
    public void A_short_reset_is_a_fault_but_still_parts_the_frames()
    {
        ToolRun run = Examine(new Wave().TwoFrames(resetNs: 100_000));

        Assert.Equal(TwoFrames, run.Frames());
        Assert.Equal(["ShortReset"], run.Rules());
        AssertCause(run, "ShortReset", "short reset");
    }

    [Fact]
    public void A_stall_is_told_from_a_short_reset()
    {
        ToolRun run = Examine(new Wave().Reset().Bits("34").Low(30_000).Bits("1256").Reset().Bits("000000").Reset());

        Assert.Equal(["123456", "000000"], run.Frames());
        AssertCause(run, "ShortReset", "stalls");
    }

    [Fact]
    public void A_line_that_idles_high_is_a_fault_but_still_parts_the_frames()
    {
        ToolRun run = Examine(new Wave().High(1e6).Low(500).Bits("341256").High(1e6).Low(500).Bits("00ff00").High(1e6));

        Assert.Equal(["123456", "ff0000"], run.Frames());
        Assert.Equal(3, run.Violation("IdleHigh").Number("count"));
        AssertCause(run, "IdleHigh", "idles high");
    }

    [Theory]
    [InlineData("SK6812", "1122334455", "PartialPixel", "partial pixel")]
    [InlineData("SK6812", "11223344", "PartialPixel", "32 bits are 1 × 32")]
    [InlineData("SKC6812", "112233 445566", "PartialPixel", "48 bits are 2 × 24")]
    [InlineData("SK9810", "111122223333", "MissingGain", "gain word")]
    [InlineData("SK9810", "111122223333 3430", "HighGain", "overheat")]
    public void A_frame_of_the_wrong_shape_is_explained(string chip, string wire, string rule, string cause)
    {
        ToolRun run = Examine(new Wave().Reset().Bits(wire).Reset(), chip);

        Assert.Equal([rule], run.Rules());
        AssertCause(run, rule, cause);
    }

    [Fact]
    public void Frames_that_the_capture_cuts_are_set_apart_and_break_no_rule()
    {
        ToolRun run = Examine(new Wave().High(100).Low(900).Bits("ffff").Reset().Bits("341256").Reset().Bits("ff").High(100));

        Assert.Equal(ExitCode.Done, run.ExitCode);
        Assert.Equal(["123456"], run.Frames());
        Assert.Equal(
            [(16, true, false), (8, false, true)],
            run.List("partialFrames").Select(part => (part.Number("bits"), part.GetProperty("cutAtStart").GetBoolean(), part.GetProperty("cutAtEnd").GetBoolean())));
    }

    [Fact]
    public void A_black_frame_whose_zeros_vary_within_their_window_stays_black()
    {
        var wave = new Wave().Reset();
        for (int pair = 0; pair < 12; pair++)
        {
            wave.High(210).Low(1040).High(390).Low(860);
        }

        Assert.Equal(["000000"], Examine(wave.Reset(), "SK6803").Frames());
    }

    [Fact]
    public void A_flat_line_is_refused() => Examine(new Wave().High(1e6)).AssertRefused(ExitCode.BadInput, "DIN stays high", "probe");

    private static ToolRun Examine(Wave wave, string chip = "SK6812") => CheckRun.OfText("wave.vcd", wave.ToVcd(), chip);

    private static void AssertCause(ToolRun run, string rule, string words)
    {
        Assert.Equal(ExitCode.No, run.ExitCode);
        Assert.Contains(words, run.Violation(rule).GetProperty("cause").GetString());
    }
}
