namespace Sk68xx;

/// <summary>Recognises 8-bit colours, which need no rounding: both bytes of each channel already hold its step.</summary>
internal static unsafe class WholeSteps
{
    private const ulong LowBytes = 0x00FF_00FF_00FF_00FF;

    // This many steps of 255 still fit a 16-bit channel.
    private const int PixelsPerSum = 256;

    /// <summary>Adds up the steps. False if any value lies between two of them.</summary>
    public static bool TrySum(Rgbw[] pixels, out ChannelSums sums)
    {
        sums = default;
        fixed (Rgbw* first = pixels)
        {
            for (int done = 0; done < pixels.Length; done += PixelsPerSum)
            {
                ulong lanes;
                if (!TrySum((ulong*)(first + done), Math.Min(PixelsPerSum, pixels.Length - done), &lanes))
                {
                    return false;
                }

                Rgbw part = *(Rgbw*)&lanes;
                sums = new ChannelSums(sums.Red + part.R, sums.Green + part.G, sums.Blue + part.B, 0);
            }
        }

        return true;
    }

    // A pixel is one 64-bit number here, so that its four channels are checked and added at once.
    private static bool TrySum(ulong* pixel, int count, ulong* sum)
    {
        ulong total = 0;
        ulong differences = 0;
        for (ulong* end = pixel + count; pixel < end; pixel++)
        {
            ulong channels = *pixel;
            total += channels & LowBytes;
            differences |= channels ^ (channels >> 8);
        }

        *sum = total;
        return (differences & LowBytes) == 0;
    }
}
