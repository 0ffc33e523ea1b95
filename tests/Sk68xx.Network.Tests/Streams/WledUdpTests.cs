using static Sk68xx.Network.Tests.Packets;

namespace Sk68xx.Network.Tests;

public class WledUdpTests
{
    [Theory]
    [InlineData("01 02 02010203 00040506 07090909", "040506 000000 010203")]
    [InlineData("02 02 010203 040506 07", "010203 040506 000000")]
    [InlineData("03 02 01020304 05060708", "01020304 05060708 000000")]
    [InlineData("04 02 0000 010203 010203 040506 090909", "010203*2 040506")]
    [InlineData("05 02 0000 01020304 01020304 05060708", "01020304*2 05060708")]
    public void Each_mode_places_its_pixels(string packet, string expected)
    {
        using var rig = new StreamRig(3);

        rig.Wled.Receive(Hex(packet));

        Assert.Equal([expected], rig.Shown);
    }

    [Fact]
    public void A_frame_in_several_packets_shows_once()
    {
        using var rig = new StreamRig(600);

        // LedFx puts 489 pixels in a packet.
        rig.Wled.Receive([4, 2, 0, 0, .. Fill("010101", 489)], [4, 2, 0x01, 0xE9, .. Fill("020202", 111)]);

        Assert.Equal(["010101*489 020202*111"], rig.Shown);
    }

    [Fact]
    public void A_packet_with_no_changes_keeps_the_picture_alive()
    {
        using var rig = new StreamRig(1);
        rig.Wled.Receive(Hex("01 01 00010203"));
        rig.Wait(0.9);

        rig.Wled.Receive(Hex("01 01"));
        rig.Wait(0.9);

        Assert.Equal("WLED UDP", rig.App.Live.Source);
        Assert.Equal("010203", rig.Shown[^1]);
    }

    [Fact]
    public void A_timeout_of_255_holds_until_its_sender_sends_0()
    {
        using var rig = new StreamRig(1);
        rig.Wled.Receive(Hex("02 ff 010203"));
        rig.Wait(86_400);
        rig.Wled.Receive(Hex("02 00"), StreamRig.Laptop);
        Assert.Equal("WLED UDP", rig.App.Live.Source);

        rig.Wled.Receive(Hex("02 00"));

        Assert.Null(rig.App.Live.Source);
    }

    [Fact]
    public void What_WLED_devices_tell_each_other_is_ignored()
    {
        using var rig = new StreamRig(1);

        rig.Wled.Receive(Hex("00 01 80 ff0000"), """{"on":true}"""u8.ToArray());

        Assert.Null(rig.Frames.Protocol);
    }
}
