namespace Sk68xx;

/// <summary>The stretches of a chain that are wired in another channel order than the strip's chip, as on mixed reels.</summary>
internal sealed unsafe class ChannelOrders(PixelFormat format, int pixelCount)
{
    private readonly string?[] _orders = new string?[pixelCount];
    private readonly List<Swap> _swaps = [];

    /// <summary>Where stretches overlap, the later one wins.</summary>
    public void Set(int start, int count, PixelFormat other)
    {
        for (int i = start; i < start + count; i++)
        {
            _orders[i] = other.Order;
        }

        _swaps.Clear();
        for (int first = 0, end = 1; first < pixelCount; end++)
        {
            if (end == pixelCount || _orders[end] != _orders[first])
            {
                AddSwaps(first, end, _orders[first] ?? format.Order);
                first = end;
            }
        }
    }

    /// <summary>Moves a frame's data bytes from the chip's order into each stretch's own.</summary>
    public void Apply(byte[] data)
    {
        fixed (byte* bytes = data)
        {
            for (int i = 0; i < _swaps.Count; i++)
            {
                Swap swap = _swaps[i];
                if (format.BitsPerChannel == 8)
                {
                    SwapBytes(bytes + swap.First, bytes + swap.Second, bytes + swap.End, format.ChannelCount);
                }
                else
                {
                    SwapWords((ushort*)bytes + swap.First, (ushort*)bytes + swap.Second, (ushort*)bytes + swap.End);
                }
            }
        }
    }

    private static void SwapBytes(byte* first, byte* second, byte* end, int stride)
    {
        for (; first < end; first += stride, second += stride)
        {
            (*first, *second) = (*second, *first);
        }
    }

    private static void SwapWords(ushort* first, ushort* second, ushort* end)
    {
        for (; first < end; first += 3, second += 3)
        {
            (*first, *second) = (*second, *first);
        }
    }

    private void AddSwaps(int start, int end, string wanted)
    {
        char[] order = format.Order.ToCharArray();
        for (int slot = 0; slot < order.Length; slot++)
        {
            int from = Array.IndexOf(order, wanted[slot]);
            if (from != slot)
            {
                (order[slot], order[from]) = (order[from], order[slot]);
                _swaps.Add(new Swap((start * order.Length) + slot, (start * order.Length) + from, end * order.Length));
            }
        }
    }

    /// <summary>Two channels to exchange in each pixel of a stretch, counted in channels from the start of the frame.</summary>
    private sealed class Swap(int first, int second, int end)
    {
        public int First => first;

        public int Second => second;

        public int End => end;
    }
}
