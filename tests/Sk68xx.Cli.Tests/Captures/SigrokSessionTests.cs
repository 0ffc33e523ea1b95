using System.Buffers.Binary;

namespace Sk68xx.Cli.Tests;

public sealed class SigrokSessionTests
{
    private static readonly string[] TwoFrames = ["123456 ff0000", "000000 0000a5"];
    private static readonly byte[] Samples = new Wave().TwoFrames().Samples(50e6);
    private static readonly (string, byte[]) Metadata = Wave.Metadata("samplerate=50 MHz\nunitsize=1\nprobe1=D0");

    [Fact]
    public void An_old_session_keeps_its_samples_in_one_entry() => Assert.Equal(TwoFrames, Examine(Wave.Zip(Metadata, ("logic-1", Samples))).Frames());

    [Fact]
    public void Chunks_are_joined_by_number_even_where_they_cut_a_wide_sample()
    {
        byte[] wide = [.. Samples.SelectMany(level => new byte[] { 0xFF, (byte)(level << 2), 0 })];
        IEnumerable<(string, byte[])> chunks = wide.Chunk(10_001).Select((chunk, index) => ($"logic-1-{index + 1}", chunk)).Reverse();

        ToolRun run = Examine(Wave.Zip([Wave.Metadata("samplerate = 50000000\nunitsize = 3\nprobe1 = VCC\nprobe11 = LED"), .. chunks]));

        Assert.Equal(TwoFrames, run.Frames());
        Assert.Equal("LED", run.Json.GetProperty("channel").GetString());
    }

    [Fact]
    public void A_session_with_no_sample_rate_can_be_given_one()
    {
        byte[] session = Wave.Zip(Wave.Metadata("unitsize=1\nprobe1=D0"), ("logic-1-1", Samples));

        Examine(session).AssertRefused(ExitCode.BadInput, "--sample-rate");
        Assert.Equal(TwoFrames, Examine(session, "--sample-rate", "50M").Frames());
    }

    [Fact]
    public void A_flipped_bit_is_damage_and_not_a_fault_of_the_signal()
    {
        byte[] session = Wave.Zip(Metadata, ("logic-1-1", Samples));
        session[session.Length / 2] ^= 1;

        Examine(session).AssertRefused(ExitCode.BadInput, "wave.sr is damaged", "checksum");
    }

    [Fact]
    public void A_session_that_is_cut_short_or_lacks_a_part_is_refused()
    {
        Examine(Wave.Zip(Metadata, ("logic-1-1", Samples))[..^100]).AssertRefused(ExitCode.BadInput, "damaged", "zip");
        Examine(Wave.Zip(Metadata, ("logic-1-1", Samples), ("logic-1-3", Samples))).AssertRefused(ExitCode.BadInput, "damaged", "logic-1-2");
        Examine(Wave.Zip(("logic-1-1", Samples))).AssertRefused(ExitCode.BadInput, "no 'metadata'");
        Examine(Wave.Zip(Wave.Metadata("samplerate=1 MHz\nunitsize=0"))).AssertRefused(ExitCode.BadInput, "unitsize is '0'");
    }

    [Fact]
    public void Oversized_metadata_is_refused() => Examine(Wave.Zip(Wave.Metadata(new string(' ', 100_000)))).AssertRefused(ExitCode.BadInput, "too large");

    [Fact]
    public void Oversized_samples_are_refused_before_they_are_unpacked()
    {
        byte[] session = Wave.Zip(Metadata, ("logic-1-1", [0]), ("logic-1-2", [0]));
        foreach (string chunk in new[] { "logic-1-1", "logic-1-2" })
        {
            // In the zip's directory, an entry's unpacked size stands 22 bytes before its name.
            int name = session.AsSpan().LastIndexOf(System.Text.Encoding.ASCII.GetBytes(chunk));
            BinaryPrimitives.WriteUInt32LittleEndian(session.AsSpan(name - 22), 3u << 30);
        }

        Examine(session).AssertRefused(ExitCode.BadInput, "too large", "6 GiB");
    }

    private static ToolRun Examine(byte[] session, params string[] options) => CheckRun.OfBytes("wave.sr", session, "SK6812", options);
}
