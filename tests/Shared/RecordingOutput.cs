namespace Sk68xx.Testing;

/// <summary>Keeps every write, and plays it to a virtual strip. Any thread may look.</summary>
internal sealed class RecordingOutput(TimingPlan plan, int pixelCount) : IStripOutput
{
    private readonly List<byte[]> _writes = [];

    public VirtualStrip Leds { get; } = new(plan.Chip, pixelCount, plan.ClockHz);

    /// <summary>While set, every write throws it.</summary>
    public Exception Failure { get; set; }

    public byte[][] Writes => Locked(() => _writes.ToArray());

    /// <summary>What the LEDs show, as hex in the chip's own depth.</summary>
    public string[] Hex => Locked(() => Leds.Pixels.Select(pixel => pixel.ToHex(plan.Chip.Format)).ToArray());

    public void Write(ReadOnlySpan<byte> frame)
    {
        if (Failure is { } failure)
        {
            throw failure;
        }

        lock (_writes)
        {
            _writes.Add(frame.ToArray());
            Leds.Write(frame);
        }
    }

    private T Locked<T>(Func<T> read)
    {
        lock (_writes)
        {
            return read();
        }
    }
}
