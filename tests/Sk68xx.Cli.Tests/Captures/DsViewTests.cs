namespace Sk68xx.Cli.Tests;

public sealed class DsViewTests
{
    private static readonly byte[] Bits = new Wave().TwoFrames().ToBits(100e6);

    [Theory]
    [InlineData("probe0 = idle\nprobe5 = DIN")]
    [InlineData("probe0 = idle\nprobe1 = DIN")]
    public void A_session_is_read_across_its_blocks(string probes)
    {
        // The cut is inside the first frame.
        byte[] session = Wave.Zip(Wave.Header(probes), ("L-0/0", new byte[Bits.Length]), ("L-5/1", Bits[3900..]), ("L-5/0", Bits[..3900]));

        ToolRun run = CheckRun.OfBytes("strip.dsl", session, "SK6812");

        Assert.Equal(["123456 ff0000", "000000 0000a5"], run.Frames());
        Assert.Equal(("DIN", 100_000_000), (run.Json.GetProperty("channel").GetString(), run.Json.Number("sampleRateHz")));
        Assert.Equal((300, 300), (run.Time("T0H").Number("leastNs"), run.Time("T0H").Number("mostNs")));
    }

    [Fact]
    public void What_pads_the_last_block_is_no_signal()
    {
        byte[] session = Wave.Zip(Wave.Header($"total samples = {Bits.Length * 8}\nprobe0 = DIN"), ("L-0/0", [.. Bits, 0x55, 0x55, 0]));

        Assert.Empty(CheckRun.OfBytes("strip.dsl", session, "SK6812").Rules());
    }

    [Theory]
    [InlineData("device mode = 1\nprobe0 = 0", "O-0/0", "Export it from DSView as CSV")]
    [InlineData("probe0 = 0", "data", "save it again")]
    [InlineData("probe0 = 0", "L-0/1", "'L-0/0' are missing")]
    [InlineData("probe0 = 0\nprobe1 = 1", "L-0/0", "names 2 channels and holds 1")]
    public void A_session_without_its_logic_samples_is_refused(string header, string entry, string reason)
    {
        CheckRun.OfBytes("strip.dsl", Wave.Zip(Wave.Header(header), (entry, Bits)), "SK6812").AssertRefused(ExitCode.BadInput, reason);
    }
}
