using System.Text;
using static Sk68xx.Network.Tests.Packets;

namespace Sk68xx.Network.Tests;

public class FrameParserTests
{
    // The masked "Hello" of RFC 6455, section 5.7.
    private const string Hello = "81 85 37fa213d 7f9f4d5158";

    [Theory]
    [InlineData(Hello, "Text Hello")]
    [InlineData(Hello + Hello, "Text Hello, Text Hello")]
    [InlineData("81 80 00000000", "Text ")]
    [InlineData("81 fe 0002 00000000 6869", "Text hi")]
    [InlineData("81 ff 0000000000000002 00000000 6869", "Text hi")]
    [InlineData("01 81 00000000 68  89 81 00000000 21  80 81 01000000 68", "Ping !, Text hi")]
    public void Frames_give_the_same_messages_however_they_arrive(string frames, string expected)
    {
        Assert.All([1, 3, 100], size => Assert.Equal(expected, string.Join(", ", Read(Hex(frames), size).Select(each => $"{each.Kind} {Encoding.ASCII.GetString(each.Payload)}"))));
    }

    [Theory]
    [InlineData("81 05", 1002)]
    [InlineData("c1 85", 1002)]
    [InlineData("83 80", 1002)]
    [InlineData("8b 80", 1002)]
    [InlineData("80 80", 1002)]
    [InlineData("09 80", 1002)]
    [InlineData("89 fe", 1002)]
    [InlineData("01 80 00000000 81 80", 1002)]
    [InlineData("81 fe 8001 00000000", 1009)]
    [InlineData("01 81 00000000 68 80 fe 8000 00000000", 1009)]
    [InlineData("81 ff 8000000000000001 00000000", 1009)]
    [InlineData("81 ff 0000000100000000 00000000", 1009)]
    public void A_broken_frame_is_refused_by_its_head(string frames, int code)
    {
        Assert.Equal(code, (int)Assert.Throws<FrameException>(() => Read(Hex(frames), 1)).Code);
    }

    [Theory]
    [InlineData(125, "827D")]
    [InlineData(126, "827E007E")]
    [InlineData(65535, "827EFFFF")]
    [InlineData(65536, "827F0000000000010000")]
    public void A_frame_is_sent_with_the_shortest_length(int length, string head)
    {
        Assert.Equal(head, Convert.ToHexString(new Message(Opcode.Binary, new byte[length]).ToFrame()[..^length]));
    }

    internal static List<Message> Read(byte[] bytes, int pieceSize)
    {
        var parser = new FrameParser();
        var messages = new List<Message>();
        foreach (byte[] piece in bytes.Chunk(pieceSize))
        {
            Span<byte> unread = piece;
            while (parser.Feed(ref unread) is { } message)
            {
                messages.Add(message);
            }
        }

        return messages;
    }
}
