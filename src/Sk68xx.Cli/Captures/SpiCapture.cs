namespace Sk68xx.Cli;

/// <summary>The bytes written to an SPI bus, as its data pin plays them: most significant bit first, with no gaps.</summary>
internal sealed class SpiCapture(Stream bytes, long clockHz) : Capture
{
    public override IReadOnlyList<string> Channels { get; } = ["DIN"];

    public override double TickNs => 1e9 / clockHz;

    /// <summary>Nothing was sampled: the times are exact.</summary>
    public override double? SampleNs => 0;

    public override long Read(LevelHandler onLevel)
    {
        byte[] buffer = new byte[1 << 16];
        bool high = false;
        long tick = 0;
        bytes.Position = 0;
        while (bytes.Read(buffer) is var count and > 0)
        {
            foreach (byte value in buffer.AsSpan(0, count))
            {
                for (int mask = 0x80; mask != 0; mask >>= 1, tick++)
                {
                    if ((value & mask) != 0 != high)
                    {
                        high = !high;
                        onLevel(0, tick, high);
                    }
                }
            }
        }

        return tick;
    }
}
