using Meadow;
using Meadow.Peripherals.Displays;

namespace Sk68xx.Meadow;

/// <summary>
/// A 24-bit picture that clips. MicroGraphics' own BufferRgb888 wraps a stray pixel onto the next row, and would bring
/// that whole library to every user of a plain strip.
/// </summary>
internal sealed class MatrixBuffer(int width, int height) : IPixelBuffer
{
    public const int BytesPerPixel = 3;

    public int Width => width;

    public int Height => height;

    public ColorMode ColorMode => ColorMode.Format24bppRgb888;

    public int BitDepth => 8 * BytesPerPixel;

    public int ByteCount => Buffer.Length;

    public byte[] Buffer { get; } = new byte[width * height * BytesPerPixel];

    public Color GetPixel(int x, int y) => OffsetOf(x, y) is { } at ? new Color(Buffer[at], Buffer[at + 1], Buffer[at + 2]) : Color.Black;

    public void SetPixel(int x, int y, Color color)
    {
        if (OffsetOf(x, y) is { } at)
        {
            Buffer[at] = color.R;
            Buffer[at + 1] = color.G;
            Buffer[at + 2] = color.B;
        }
    }

    public void InvertPixel(int x, int y)
    {
        Color color = GetPixel(x, y);
        SetPixel(x, y, new Color((byte)~color.R, (byte)~color.G, (byte)~color.B));
    }

    public void WriteBuffer(int originX, int originY, IPixelBuffer buffer)
    {
        for (int y = 0; y < buffer.Height; y++)
        {
            for (int x = 0; x < buffer.Width; x++)
            {
                SetPixel(originX + x, originY + y, buffer.GetPixel(x, y));
            }
        }
    }

    public void Fill(Color color) => Fill(0, 0, Width, Height, color);

    public void Fill(int originX, int originY, int width, int height, Color color)
    {
        long right = Math.Min((long)originX + width, Width);
        long bottom = Math.Min((long)originY + height, Height);
        for (int y = Math.Max(originY, 0); y < bottom; y++)
        {
            for (int x = Math.Max(originX, 0); x < right; x++)
            {
                SetPixel(x, y, color);
            }
        }
    }

    public void Clear() => Buffer.AsSpan().Clear();

    private int? OffsetOf(int x, int y) => (uint)x < Width && (uint)y < Height ? ((y * Width) + x) * BytesPerPixel : null;
}
