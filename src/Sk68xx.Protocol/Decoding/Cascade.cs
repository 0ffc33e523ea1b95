namespace Sk68xx;

/// <summary>A chain of chips: each keeps the first pixel's worth of bits that reaches it, and passes on the rest.</summary>
internal sealed class Cascade(PixelFormat format, int pixelCount, ViolationLog violations, Action latched)
{
    public const int GainBits = 16;

    private readonly Rgbw[] _received = new Rgbw[pixelCount];
    private readonly int _bitsPerPixel = format.BitsPerPixel;
    private ulong _latestBits;
    private int _bitsInPixel;
    private long _wholePixels;

    public Rgbw[] Pixels { get; } = new Rgbw[pixelCount];

    /// <summary>The chip powers up at its highest level.</summary>
    public Gain? Gain { get; private set; } = format.HasGainWord ? Sk68xx.Gain.FromLevel(Sk68xx.Gain.MaxLevel) : null;

    public long PixelsInLastFrame { get; private set; }

    public long BitsInLastFrame { get; private set; }

    /// <summary>The bits received since the last latch.</summary>
    public long BitsInFrame => (_wholePixels * _bitsPerPixel) + _bitsInPixel;

    /// <summary>Whether the frame under way began before the signal did, so that its length says nothing.</summary>
    public bool MissedStart { get; set; }

    public void Shift(bool bit)
    {
        _latestBits = (_latestBits << 1) | (bit ? 1u : 0u);
        if (++_bitsInPixel < _bitsPerPixel)
        {
            return;
        }

        if (_wholePixels < _received.Length)
        {
            _received[_wholePixels] = Rgbw.From16Bit(Channel('R'), Channel('G'), Channel('B'), Channel('W'));
        }

        _wholePixels++;
        _bitsInPixel = 0;
    }

    public void Latch(double atNs)
    {
        if (!MissedStart)
        {
            ReadEnding(atNs);
        }

        Array.Copy(_received, Pixels, (int)Math.Min(_wholePixels, Pixels.Length));
        PixelsInLastFrame = _wholePixels;
        BitsInLastFrame = BitsInFrame;
        _wholePixels = 0;
        _bitsInPixel = 0;
        latched();
    }

    private void ReadEnding(double atNs)
    {
        if (format.HasGainWord && _bitsInPixel == GainBits)
        {
            Gain = Sk68xx.Gain.FromLevels(Nibble(3) + 1, Nibble(2) + 1, Nibble(1) + 1);
            if (!Gain.Value.IsRecommended)
            {
                violations.Add(Rule.HighGain, atNs);
            }
        }
        else if (_bitsInPixel != 0)
        {
            violations.Add(Rule.PartialPixel, atNs);
        }
        else if (format.HasGainWord)
        {
            violations.Add(Rule.MissingGain, atNs);
        }
    }

    private int Nibble(int fromEnd) => (int)(_latestBits >> (4 * fromEnd)) & 0xF;

    private ushort Channel(char name)
    {
        int slot = format.Order.IndexOf(name, StringComparison.Ordinal);
        if (slot < 0)
        {
            return 0;
        }

        int value = (int)(_latestBits >> (_bitsPerPixel - ((slot + 1) * format.BitsPerChannel))) & format.FullScale;
        return (ushort)(value * (ushort.MaxValue / format.FullScale));
    }
}
