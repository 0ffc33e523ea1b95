using System.Runtime.InteropServices;

namespace Sk68xx.Network;

/// <summary>How a packet spells a pixel: R, G, B and perhaps W, each one byte or a big-endian pair.</summary>
internal sealed class PixelEncoding
{
    private const int ChannelsInRgbw = 4;

    private readonly bool _hasWhite;
    private readonly bool _isWide;

    private PixelEncoding(bool hasWhite, bool isWide)
    {
        (_hasWhite, _isWide) = (hasWhite, isWide);
        PixelBytes = (hasWhite ? 4 : 3) * (isWide ? 2 : 1);
    }

    public static PixelEncoding Rgb8 { get; } = new(hasWhite: false, isWide: false);

    public static PixelEncoding Rgbw8 { get; } = new(hasWhite: true, isWide: false);

    public static PixelEncoding Rgb16 { get; } = new(hasWhite: false, isWide: true);

    public static PixelEncoding Rgbw16 { get; } = new(hasWhite: true, isWide: true);

    public int PixelBytes { get; }

    /// <summary>The pixels whose last byte is among these, so that packets which split a pixel do not both count it.</summary>
    public PixelRange PixelsIn(int offset, int length) => new(offset / PixelBytes, (offset + length) / PixelBytes);

    /// <summary>Puts bytes into a frame, <paramref name="offset"/> bytes from its start. They may begin and end inside a pixel.</summary>
    public void Decode(Span<byte> data, int offset, Span<Rgbw> frame)
    {
        Span<ushort> channels = MemoryMarshal.Cast<Rgbw, ushort>(frame);
        int red = offset / PixelBytes * ChannelsInRgbw;
        int place = offset % PixelBytes;
        foreach (byte value in data)
        {
            if (_isWide)
            {
                ref ushort channel = ref channels[red + (place / 2)];
                channel = (ushort)(place % 2 == 0 ? (value << 8) | (channel & 0x00FF) : (channel & 0xFF00) | value);
            }
            else
            {
                channels[red + place] = (ushort)((value << 8) | value);
            }

            if (++place == PixelBytes)
            {
                if (!_hasWhite)
                {
                    channels[red + 3] = 0;
                }

                red += ChannelsInRgbw;
                place = 0;
            }
        }
    }
}
