using Sk68xx.Lighting;
using static Sk68xx.Network.Tests.Packets;

namespace Sk68xx.Network.Tests;

public class SacnTests
{
    private static readonly byte[] One = Hex("010101");
    private static readonly byte[] Two = Hex("020202");

    [Fact]
    public void Channels_509_to_512_are_RGBW_pixel_127_and_the_next_universe_starts_at_128()
    {
        using var rig = new StreamRig(130, Chip.Skc6812NeutralWhite);
        rig.Settle();

        rig.Sacn.Receive(Sacn(1, [.. new byte[508], 1, 2, 3, 4], 0), Sacn(2, [5, 6, 7, 8], 0));

        Assert.Equal("00000000*127 01020304 05060708 00000000", rig.Leds());
    }

    [Fact]
    public void Channels_511_and_512_belong_to_no_RGB_pixel()
    {
        using var rig = new StreamRig(172);

        rig.Sacn.Receive(Sacn(2, One, 0), Sacn(1, [.. Fill("020202", 170), 9, 9], 0));

        Assert.Equal(["020202*170 010101 000000"], rig.Shown);
    }

    [Theory]
    [InlineData(4, "010101*169 020202*31")]
    [InlineData(510, "010101 020202*170 030303*29")]
    [InlineData(511, "020202*170 030303*30")]
    public void The_start_channel_shortens_only_the_first_universe(int startChannel, string expected)
    {
        using var rig = new StreamRig(200, streams: new StreamsConfig { SacnUniverse = 300, StartChannel = startChannel });

        rig.Sacn.Receive(Sacn(299, Fill("09", 512), 0), Sacn(300, [.. Fill("09", startChannel - 1), .. Fill("01", 513 - startChannel)], 0));
        rig.Sacn.Receive(Sacn(301, Fill("02", 512), 0), Sacn(302, Fill("03", 512), 0), Sacn(303, Fill("09", 512), 0));

        Assert.Equal([expected], rig.Shown);
    }

    [Theory]
    [InlineData(100, 101, true)]
    [InlineData(255, 0, true)]
    [InlineData(100, 100, false)]
    [InlineData(100, 81, false)]
    [InlineData(5, 250, false)]
    [InlineData(100, 80, true)]
    public void A_packet_up_to_19_behind_is_dropped(int first, int second, bool shown)
    {
        using var rig = new StreamRig(1);

        rig.Sacn.Receive(Sacn(1, One, first), Sacn(1, Two, second));

        Assert.Equal(shown ? "020202" : "010101", rig.Shown[^1]);
    }

    [Fact]
    public void Previews_and_other_start_codes_are_not_for_lamps()
    {
        using var rig = new StreamRig(1);

        rig.Sacn.Receive(Sacn(1, One, 0, priority: 200, options: Preview), Sacn(1, One, 1, priority: 200, startCode: 0xDD), Sacn(1, Two, 0, source: 2));

        Assert.Equal(["020202"], rig.Shown);
    }

    [Theory]
    [InlineData(99, "010101")]
    [InlineData(100, "010101")]
    [InlineData(101, "020202")]
    public void Only_a_higher_priority_takes_over(byte priority, string expected)
    {
        using var rig = new StreamRig(1);

        rig.Sacn.Receive(Sacn(1, One, 10), Sacn(1, Two, 0, source: 2, priority), Sacn(1, One, 11), Sacn(1, Two, 1, source: 2, priority));

        Assert.All(rig.Shown.Skip(1), frame => Assert.Equal(expected, frame));
        Assert.True(rig.Shown.Count > 1);
    }

    [Fact]
    public void Two_sources_may_each_have_their_own_universes()
    {
        using var rig = new StreamRig(171);

        rig.Sacn.Receive(Sacn(1, Fill("01", 510), 0));
        rig.Sacn.Receive(Sacn(2, Two, 0, source: 2, priority: 1), StreamRig.Laptop);

        Assert.Equal(["010101*170 020202"], rig.Shown);
    }

    [Fact]
    public void A_standby_follows_a_lost_source_with_no_effect_in_between()
    {
        using var rig = new StreamRig(1);
        rig.Sacn.Receive(Sacn(1, Two, 0, source: 2, priority: 50), Sacn(1, One, 0));
        rig.Wait(2.4);
        rig.Sacn.Receive(Sacn(1, Two, 1, source: 2, priority: 50));
        rig.Wait(1);
        Assert.Equal("sACN", rig.App.Live.Source);

        rig.Sacn.Receive(Sacn(1, Two, 2, source: 2, priority: 50));

        Assert.Equal(["020202", "010101", "020202"], rig.Shown);
    }

    [Fact]
    public void A_standby_follows_a_terminated_source_at_once()
    {
        using var rig = new StreamRig(1);
        rig.Sacn.Receive(Sacn(1, One, 0), Sacn(1, Two, 0, source: 2, priority: 50), Sacn(1, One, 1, options: Terminated), Sacn(1, One, 2, options: Terminated));
        Assert.Equal("sACN", rig.App.Live.Source);

        rig.Sacn.Receive(Sacn(1, Two, 1, source: 2, priority: 50), Sacn(1, One, 3, options: Terminated));

        Assert.Equal(["010101", "020202"], rig.Shown);
        Assert.Equal("sACN", rig.App.Live.Source);
    }

    [Fact]
    public void The_effects_return_when_the_last_universe_is_terminated()
    {
        using var rig = new StreamRig(171);
        rig.Sacn.Receive(Sacn(1, One, 0), Sacn(2, One, 0), Sacn(1, Two, 1, options: Terminated), Sacn(2, Two, 1, source: 2, options: Terminated));
        Assert.Equal("sACN", rig.App.Live.Source);

        rig.Sacn.Receive(Sacn(2, Two, 1, options: Terminated));

        Assert.Null(rig.App.Live.Source);
        Assert.DoesNotContain("020202", Assert.Single(rig.Shown));
    }

    [Fact]
    public void A_frame_waits_for_its_own_source_s_sync()
    {
        using var rig = new StreamRig(1);
        rig.Sacn.Receive(Sacn(1, One, 0, sync: 7), SacnSync(7, 5), Sacn(1, Two, 1, sync: 7));
        rig.Sacn.Receive(SacnSync(8, 6), SacnSync(7, 6, source: 2), SacnSync(7, 4));
        Assert.Equal(["010101"], rig.Shown);

        rig.Sacn.Receive(SacnSync(7, 6));

        Assert.Equal(["010101", "020202"], rig.Shown);
    }

    [Fact]
    public void Frames_do_not_wait_for_a_sync_that_is_named_but_never_heard()
    {
        using var rig = new StreamRig(1);

        rig.Sacn.Receive(Sacn(1, One, 0, sync: 63_999), Sacn(1, Two, 1, sync: 63_999));

        Assert.Equal(["010101", "020202"], rig.Shown);
    }

    [Fact]
    public void Data_that_names_no_sync_universe_does_not_wait()
    {
        using var rig = new StreamRig(1);

        rig.Sacn.Receive(Sacn(1, One, 0, sync: 7), SacnSync(7, 0), Sacn(1, Two, 1));

        Assert.Equal(["010101", "020202"], rig.Shown);
    }

    [Fact]
    public void It_asks_once_for_the_group_of_each_universe_and_of_the_sync()
    {
        using var rig = new StreamRig(171, streams: new StreamsConfig { SacnUniverse = 255 });

        rig.Sacn.Receive(Sacn(255, One, 0, sync: 63_999), Sacn(255, One, 1, sync: 63_999));

        Assert.Equal(["239.255.0.255", "239.255.1.0", "239.255.249.255"], rig.Groups);
    }
}
