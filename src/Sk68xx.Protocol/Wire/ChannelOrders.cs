namespace Sk68xx;

/// <summary>The stretches of a chain that are wired in another channel order than the strip's chip, as on mixed reels.</summary>
internal sealed unsafe class ChannelOrders(PixelFormat format, int pixelCount)
{
    private readonly string?[] _orders = new string?[pixelCount];
    private readonly List<Stretch> _stretches = [];

    /// <summary>Where stretches overlap, the later one wins.</summary>
    public void Set(int start, int count, PixelFormat other)
    {
        for (int i = start; i < start + count; i++)
        {
            _orders[i] = other.Order;
        }

        _stretches.Clear();
        for (int first = 0, end = 1; first < pixelCount; end++)
        {
            if (end == pixelCount || _orders[end] != _orders[first])
            {
                Add(first, end, _orders[first] ?? format.Order);
                first = end;
            }
        }
    }

    /// <summary>Moves a frame's data bytes from the chip's order into each stretch's own.</summary>
    public void Apply(byte[] data)
    {
        fixed (byte* bytes = data)
        {
            for (int i = 0; i < _stretches.Count; i++)
            {
                Stretch stretch = _stretches[i];
                int[] from = stretch.Sources;
                if (format.BitsPerChannel == 16)
                {
                    MoveWords(bytes + stretch.Start, bytes + stretch.End, from[0], from[1], from[2]);
                }
                else if (from.Length == 3)
                {
                    MoveBytes(bytes + stretch.Start, bytes + stretch.End, from[0], from[1], from[2]);
                }
                else
                {
                    MoveBytes(bytes + stretch.Start, bytes + stretch.End, from[0], from[1], from[2], from[3]);
                }
            }
        }
    }

    // Mono would move a tuple's parts through the stack.
    private static void MoveBytes(byte* pixel, byte* end, int first, int second, int third)
    {
        for (; pixel < end; pixel += 3)
        {
            int a = pixel[first];
            int b = pixel[second];
            pixel[2] = pixel[third];
            pixel[1] = (byte)b;
            pixel[0] = (byte)a;
        }
    }

    private static void MoveBytes(byte* pixel, byte* end, int first, int second, int third, int fourth)
    {
        for (; pixel < end; pixel += 4)
        {
            *(int*)pixel = pixel[first] | (pixel[second] << 8) | (pixel[third] << 16) | (pixel[fourth] << 24);
        }
    }

    private static void MoveWords(byte* pixel, byte* end, int first, int second, int third)
    {
        for (; pixel < end; pixel += 6)
        {
            int a = *(ushort*)(pixel + first);
            int b = *(ushort*)(pixel + second);
            *(ushort*)(pixel + 4) = *(ushort*)(pixel + third);
            *(ushort*)(pixel + 2) = (ushort)b;
            *(ushort*)pixel = (ushort)a;
        }
    }

    private void Add(int start, int end, string wanted)
    {
        if (wanted != format.Order)
        {
            int[] sources = [.. wanted.Select(channel => format.Order.IndexOf(channel, StringComparison.Ordinal) * format.BitsPerChannel / 8)];
            _stretches.Add(new Stretch(start * format.BitsPerPixel / 8, end * format.BitsPerPixel / 8, sources));
        }
    }

    /// <summary>A stretch of the frame, and where in a pixel each of its channels comes from. All are in bytes.</summary>
    private sealed class Stretch(int start, int end, int[] sources)
    {
        public int Start => start;

        public int End => end;

        public int[] Sources => sources;
    }
}
