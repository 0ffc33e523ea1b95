using System.Text;
using Sk68xx.Lighting;
using static Sk68xx.Network.Tests.Packets;

namespace Sk68xx.Network.Tests;

public class ArtNetTests
{
    private static readonly byte[] One = Hex("010101");
    private static readonly byte[] Two = Hex("020202");

    [Fact]
    public void Universes_count_on_from_the_configured_one()
    {
        using var rig = new StreamRig(171, streams: new StreamsConfig { ArtNetUniverse = 255 });

        rig.ArtNet.Receive(ArtDmx(0, Fill("09", 512)), ArtDmx(255, Fill("01", 512)), ArtDmx(256, Fill("02", 512)), ArtDmx(257, Fill("09", 512)));

        Assert.Equal(["010101*170 020202"], rig.Shown);
    }

    [Fact]
    public void A_short_packet_leaves_the_other_channels_as_they_were()
    {
        using var rig = new StreamRig(2);

        rig.ArtNet.Receive(ArtDmx(0, Fill("01", 6)), ArtDmx(0, Fill("02", 2)));

        Assert.Equal("020201 010101", rig.Shown[^1]);
    }

    [Theory]
    [InlineData(10, 11, true)]
    [InlineData(255, 1, true)]
    [InlineData(10, 10, true)]
    [InlineData(10, 0, true)]
    [InlineData(10, 9, false)]
    [InlineData(1, 255, false)]
    public void An_overtaken_packet_is_dropped_unless_the_sender_does_not_count(int first, int second, bool shown)
    {
        using var rig = new StreamRig(1);

        rig.ArtNet.Receive(ArtDmx(0, One, first), ArtDmx(0, Two, second));

        Assert.Equal(shown ? "020202" : "010101", rig.Shown[^1]);
    }

    [Fact]
    public void After_one_ArtSync_frames_wait_for_the_next_from_the_same_address()
    {
        using var rig = new StreamRig(1);
        rig.ArtNet.Receive(ArtDmx(0, One), ArtSync(), ArtDmx(0, Two));
        rig.ArtNet.Receive(ArtSync(), StreamRig.Laptop);
        Assert.Equal(["010101"], rig.Shown);

        rig.ArtNet.Receive(ArtSync());

        Assert.Equal(["010101", "020202"], rig.Shown);
    }

    [Fact]
    public void Four_seconds_without_ArtSync_end_the_waiting()
    {
        using var rig = new StreamRig(1);
        rig.ArtNet.Receive(ArtSync());
        rig.Wait(3.9);
        rig.ArtNet.Receive(ArtDmx(0, One));
        rig.Wait(0.1);

        rig.ArtNet.Receive(ArtDmx(0, Two));

        Assert.Equal(["020202"], rig.Shown);
    }

    [Fact]
    public void A_poll_gets_a_reply_for_each_universe()
    {
        using var rig = new StreamRig(Rig.Plain(171) with
        {
            Web = new WebConfig { Name = "Café ceiling, north side" },
            Streams = new StreamsConfig { ArtNetUniverse = 0x12FF },
        });

        rig.ArtNet.Receive(ArtPoll());

        Assert.Equal([StreamRig.Desk, StreamRig.Desk], rig.Replies.Select(reply => reply.To));
        Assert.Equal(["120F0F01", "13000002"], rig.Replies.Select(reply => Convert.ToHexString([reply.Packet[18], reply.Packet[19], reply.Packet[190], reply.Packet[211]])));
        byte[] first = rig.Replies[0].Packet;
        Assert.Equal(239, first.Length);
        Assert.Equal([.. "Art-Net\0"u8, 0x00, 0x21, 192, 0, 2, 1, 0x36, 0x19], first[..16]);
        Assert.Equal("Caf? ceiling, nor\0", Encoding.ASCII.GetString(first[26..44]));
        Assert.Equal("Caf? ceiling, north side (Sk68xx on Bench)", Encoding.ASCII.GetString(first[44..108]).TrimEnd('\0'));
        Assert.Equal([0, 1, 0x80], first[172..175]);
        Assert.Equal(Hex("0211223344aa"), first[201..207]);
        Assert.Null(rig.App.Live.Source);
    }
}
