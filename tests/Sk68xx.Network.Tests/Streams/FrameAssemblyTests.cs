using Sk68xx.Lighting;
using static Sk68xx.Network.Tests.Packets;

namespace Sk68xx.Network.Tests;

public class FrameAssemblyTests
{
    // Three universes.
    private const int Pixels = 510;

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(2, 1, 0)]
    [InlineData(0, 2, 1)]
    public void Without_sync_a_frame_shows_when_its_universes_are_all_there(params int[] order)
    {
        using var rig = new StreamRig(Pixels);

        SendFrames(rig, 1, 3, order);

        Assert.Equal(["010101*510", "020202*510", "030303*510"], rig.Shown);
    }

    [Fact]
    public void A_stream_joined_in_mid_frame_falls_into_step()
    {
        using var rig = new StreamRig(Pixels);
        SendFrames(rig, 1, 1, 1, 2);

        SendFrames(rig, 2, 2, 0, 1, 2);

        Assert.Equal(["000000*170 010101*340", "020202*510", "030303*510"], rig.Shown);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 2)]
    [InlineData(1, 2)]
    public void A_lost_packet_spoils_only_its_own_frame(params int[] survivors)
    {
        using var rig = new StreamRig(Pixels);
        SendFrames(rig, 1, 1, 0, 1, 2);
        SendFrames(rig, 2, 1, survivors);

        SendFrames(rig, 3, 2, 0, 1, 2);

        Assert.Equal(["030303*510", "040404*510"], rig.Shown[2..]);
    }

    [Fact]
    public void Part_of_a_frame_is_overdue_after_50_ms()
    {
        using var rig = new StreamRig(Pixels);
        rig.ArtNet.Receive(ArtDmx(1, Fill("01", 510)));

        rig.Wait(0.049);
        Assert.False(rig.Frames.IsOverdue);
        rig.Wait(0.002);
        Assert.True(rig.Frames.IsOverdue);
    }

    [Fact]
    public void A_sender_that_covers_part_of_the_strip_loses_no_frame_and_soon_waits_for_none()
    {
        using var rig = new StreamRig(Pixels);

        SendFrames(rig, 1, 120, 0, 1);

        Assert.Equal(Enumerable.Range(1, 120).Select(i => $"{i:x2}{i:x2}{i:x2}*340 000000*170"), rig.Shown);
    }

    [Fact]
    public void A_sender_that_grows_is_waited_for_again()
    {
        using var rig = new StreamRig(Pixels);
        SendFrames(rig, 1, 120, 0);

        SendFrames(rig, 0xA0, 3, 0, 1, 2);

        Assert.Equal(["a1a1a1*510", "a2a2a2*510"], rig.Shown[^2..]);
    }

    [Fact]
    public void The_first_sender_keeps_the_strip_until_it_falls_silent()
    {
        using var rig = new StreamRig(2);
        rig.Ddp.Receive(Ddp(Fill("01", 6)));
        rig.Wait(2.4);
        rig.Ddp.Receive(Ddp(Fill("02", 6)), StreamRig.Laptop);
        rig.Sacn.Receive(Sacn(1, Fill("03", 6), 0, priority: 200), Sacn(1, [], 1, options: Terminated));
        rig.Wled.Receive(Hex("02 00"));
        Assert.Equal("DDP", rig.App.Live.Source);
        rig.Wait(0.1);

        rig.ArtNet.Receive(ArtDmx(0, Fill("04", 3)));

        Assert.Equal(["010101*2", "040404 000000"], rig.Shown);
        Assert.Equal(["DDP from 192.0.2.11 is ignored, because DDP from 192.0.2.10 is streaming. Stop one of them."], rig.Log.Warnings);
    }

    [Fact]
    public void A_picture_that_is_held_for_ever_keeps_nobody_out()
    {
        using var rig = new StreamRig(1);
        rig.Wled.Receive(Hex("02 ff 010101"));
        rig.Wait(2.5);

        rig.Ddp.Receive(Ddp(Hex("020202")));

        Assert.Equal(["010101", "020202"], rig.Shown);
    }

    [Theory]
    [InlineData("DDP", 2.5)]
    [InlineData("sACN", 2.5)]
    [InlineData("Art-Net", 5)]
    [InlineData("WLED UDP", 7)]
    public void A_stream_takes_over_from_the_effects_and_hands_back(string protocol, double timeout)
    {
        using var rig = new StreamRig(1);
        rig.Settle();
        byte[] blue = Hex("0000ff");
        (IStreamReceiver receiver, byte[] packet) = protocol switch
        {
            "DDP" => (rig.Ddp, Ddp(blue)),
            "sACN" => (rig.Sacn, Sacn(1, blue, 0)),
            "Art-Net" => (rig.ArtNet, ArtDmx(0, blue)),
            _ => (rig.Wled, [2, 7, .. blue]),
        };

        receiver.Receive(packet);

        rig.Wait(timeout - 0.1);
        Assert.Equal(("0000ff", protocol), (rig.Leds(), rig.App.Live.Source));
        rig.Wait(0.1);
        Assert.Equal("ff0000", rig.Leds());
    }

    [Theory]
    [InlineData(false, "808080")]
    [InlineData(true, "404040")]
    public void Gamma_is_skipped_unless_it_is_asked_for(bool gamma, string expected)
    {
        AppConfig plain = Rig.Plain(1);
        using var rig = new StreamRig(plain with { Strip = plain.Strip with { Gamma = 2 }, Streams = new StreamsConfig { Gamma = gamma } });
        rig.Settle();

        rig.Ddp.Receive(Ddp(Hex("808080")));

        Assert.Equal(expected, rig.Leds());
    }

    [Fact]
    public void Brightness_and_the_power_limit_dim_a_stream()
    {
        AppConfig plain = Rig.Plain(100);
        using var dim = new StreamRig(plain with { Startup = plain.Startup with { Brightness = 51 } });
        using var limited = new StreamRig(plain with { MaxMilliamps = 300 });
        dim.Settle();
        limited.Settle();

        dim.Ddp.Receive(Ddp(Fill("ffffff", 100)));
        limited.Ddp.Receive(Ddp(Fill("ffffff", 100)));

        Assert.Equal("333333*100", dim.Leds());
        Assert.DoesNotContain("ff", limited.Leds());
        Assert.InRange(limited.App.Loop.Statistics.Milliamps, 250, 300);
    }

    /// <summary>Frames of one grey each, from <paramref name="firstLevel"/> up, at 40 a second.</summary>
    private static void SendFrames(StreamRig rig, int firstLevel, int count, params int[] universes)
    {
        for (int level = firstLevel; level < firstLevel + count; level++)
        {
            rig.ArtNet.Receive([.. universes.Select(universe => ArtDmx(universe, Fill($"{level:x2}", 510)))]);
            rig.Wait(0.025);
        }
    }
}
