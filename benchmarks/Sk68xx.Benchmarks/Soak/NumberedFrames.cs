using System.Buffers.Binary;
using System.Net.Sockets;

namespace Sk68xx.Benchmarks;

/// <summary>Frames that show any mixing: each pixel has its frame's number in red and green, and its own place in blue.</summary>
internal static class NumberedFrames
{
    public const int Pixels = 1024;

    private const int PixelsInPacket = 480;
    private const int HeaderBytes = 10;

    /// <summary>Sends a frame as DDP, in three packets.</summary>
    public static void Send(UdpClient client, int number)
    {
        for (int start = 0; start < Pixels; start += PixelsInPacket)
        {
            int count = Math.Min(PixelsInPacket, Pixels - start);
            bool last = start + count == Pixels;
            byte[] packet = [(byte)(last ? 0x41 : 0x40), (byte)((number % 15) + 1), 0x0B, 1, .. new byte[6 + (count * 3)]];
            BinaryPrimitives.WriteInt32BigEndian(packet.AsSpan(4), start * 3);
            BinaryPrimitives.WriteUInt16BigEndian(packet.AsSpan(8), (ushort)(count * 3));
            for (int i = 0; i < count; i++)
            {
                int at = HeaderBytes + (i * 3);
                (packet[at], packet[at + 1], packet[at + 2], _) = Pixel(number, start + i).To8Bit();
            }

            client.Send(packet);
            if (!last)
            {
                // The gap gives a controller that would tear the time to do so.
                Thread.Sleep(2);
            }
        }
    }

    /// <summary>The number of the frame that the pixels are, or null if they are not exactly one.</summary>
    public static int? NumberOf(IReadOnlyList<Rgbw> pixels)
    {
        (byte high, byte low, _, _) = pixels[0].To8Bit();
        int number = (high << 8) | low;
        return Enumerable.Range(0, Pixels).All(i => pixels[i] == Pixel(number, i)) ? number : null;
    }

    private static Rgbw Pixel(int number, int place) => Rgbw.From8Bit((byte)(number >> 8), (byte)number, (byte)(place % 251));
}
