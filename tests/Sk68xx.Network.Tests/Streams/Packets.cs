using System.Buffers.Binary;
using System.Text.RegularExpressions;

namespace Sk68xx.Network.Tests;

/// <summary>Packets as senders lay them out. The Mono check compiles this file too.</summary>
internal static class Packets
{
    public const byte Push = 0x01;
    public const byte Query = 0x02;
    public const byte Timecode = 0x10;
    public const byte Preview = 0x80;
    public const byte Terminated = 0x40;

    public static byte[] Hex(string digits) => [.. Regex.Matches(digits, "[^ ]{2}").Select(pair => Convert.ToByte(pair.Value, 16))];

    /// <summary>One colour, such as "ff0000", so many times.</summary>
    public static byte[] Fill(string color, int pixels) => [.. Enumerable.Repeat(Hex(color), pixels).SelectMany(bytes => bytes)];

    public static byte[] Ddp(byte[] data, uint offset = 0, int flags = Push, byte type = 0x0B, int sequence = 0, byte id = 1)
    {
        byte[] timecode = (flags & Timecode) != 0 ? [9, 9, 9, 9] : [];
        byte[] packet = [(byte)(0x40 | flags), (byte)sequence, type, id, 0, 0, 0, 0, .. BigEndian(data.Length), .. timecode, .. data];
        BinaryPrimitives.WriteUInt32BigEndian(packet.AsSpan(4), offset);
        return packet;
    }

    public static byte[] Sacn(int universe, byte[] channels, int sequence, byte source = 1, byte priority = 100, byte options = 0, int sync = 0, byte startCode = 0)
    {
        int length = 126 + channels.Length;
        return
        [
            .. SacnRoot(length, vector: 4, source),
            .. BigEndian(0x7000 | (length - 38)), 0, 0, 0, 2, .. new byte[64], priority, .. BigEndian(sync), (byte)sequence, options, .. BigEndian(universe),
            .. BigEndian(0x7000 | (length - 115)), 2, 0xA1, 0, 0, 0, 1, .. BigEndian(channels.Length + 1), startCode, .. channels,
        ];
    }

    public static byte[] SacnSync(int universe, int sequence, byte source = 1)
    {
        return [.. SacnRoot(49, vector: 8, source), 0x70, 0x0B, 0, 0, 0, 1, (byte)sequence, .. BigEndian(universe), 0, 0];
    }

    public static byte[] ArtDmx(int universe, byte[] channels, int sequence = 0)
    {
        return [.. ArtNet(0x50), (byte)sequence, 0, (byte)universe, (byte)(universe >> 8), .. BigEndian(channels.Length), .. channels];
    }

    public static byte[] ArtSync() => [.. ArtNet(0x52), 0, 0];

    public static byte[] ArtPoll() => [.. ArtNet(0x20), 0, 0];

    private static byte[] ArtNet(byte opcodeHigh) => [.. "Art-Net\0"u8.ToArray(), 0, opcodeHigh, 0, 14];

    private static byte[] SacnRoot(int length, byte vector, byte source)
    {
        return [0, 0x10, 0, 0, .. "ASC-E1.17\0\0\0"u8.ToArray(), .. BigEndian(0x7000 | (length - 16)), 0, 0, 0, vector, .. Enumerable.Repeat(source, 16)];
    }

    private static byte[] BigEndian(int value) => [(byte)(value >> 8), (byte)value];
}
