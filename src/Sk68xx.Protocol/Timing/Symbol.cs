namespace Sk68xx;

/// <summary>A symbol of <see cref="Bits"/> SPI bits, of which the first few are high.</summary>
internal sealed class Symbol(long clockHz, int bits, int zeroHighBits, int oneHighBits, double marginNs)
{
    public long ClockHz => clockHz;

    public int Bits => bits;

    public int ZeroHighBits => zeroHighBits;

    public int OneHighBits => oneHighBits;

    public double MarginNs => marginNs;

    public static bool DividesByte(int bits) => 8 % bits == 0;
}
