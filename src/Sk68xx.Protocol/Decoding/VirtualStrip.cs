using System.Runtime.InteropServices;

namespace Sk68xx;

/// <summary>
/// LEDs in software, for testing lighting code with no hardware. It sees only the lengths of pulses and shares no
/// table with the encoder, so it is an independent judge of a waveform. It starts dark, with the line low.
/// </summary>
public sealed class VirtualStrip : IStripOutput
{
    private readonly ViolationLog _violations = new();
    private readonly Cascade _cascade;
    private readonly PulseDecoder _decoder;
    private readonly long _clockHz;

    /// <summary>Creates a strip.</summary>
    /// <param name="chip">The part to imitate.</param>
    /// <param name="pixelCount">The length of the chain. Surplus bits leave its far end, and pixels not reached keep their colour.</param>
    /// <param name="clockHz">The SPI clock at which <see cref="Write"/> plays its bytes. Not needed for <see cref="Feed"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is not from 1 to 65,535, or the clock is negative or above 200 MHz.</exception>
    public VirtualStrip(Chip chip, int pixelCount, long clockHz = 0)
    {
        Guard.NotNull(chip, nameof(chip));
        Guard.InRange(pixelCount, 1, ushort.MaxValue, nameof(pixelCount));
        _clockHz = (long)Guard.InRange(clockHz, 0, SpiCapabilities.MaxClockHz, nameof(clockHz));
        _cascade = new Cascade(chip.Format, pixelCount, _violations, OnLatched);
        _decoder = new PulseDecoder(chip.Timing, new PulseJudge(chip.Timing, _violations), _cascade);
    }

    /// <summary>Raised when a reset has made a frame visible, on the thread that fed it.</summary>
    public event EventHandler? Latched;

    /// <summary>What the LEDs show, as it stood on the wire. This is a live view: copy it to keep a frame.</summary>
    public IReadOnlyList<Rgbw> Pixels => _cascade.Pixels;

    /// <summary>The levels in force, which are 16 until a frame sets them. Null for a part with no gain.</summary>
    public Gain? Gain => _cascade.Gain;

    /// <summary>How many frames have been latched.</summary>
    public long FrameCount { get; private set; }

    /// <summary>The whole pixels that the last frame carried, which may be more or fewer than the strip has.</summary>
    public long PixelsInLastFrame => _cascade.PixelsInLastFrame;

    /// <summary>Each rule that has been broken. Empty for a signal inside the datasheet.</summary>
    public IReadOnlyList<Violation> Violations => _violations.All;

    /// <summary>Holds the data line at a level for a time. Feeding the same level again lengthens the pulse.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or not finite.</exception>
    public void Feed(bool high, double nanoseconds)
    {
        if (Guard.InRange(nanoseconds, 0, double.MaxValue, nameof(nanoseconds)) > 0)
        {
            _decoder.Feed(high, nanoseconds);
        }
    }

    /// <summary>Plays SPI bytes onto the data line, straight after whatever came before.</summary>
    /// <exception cref="InvalidOperationException">The strip was created without a clock.</exception>
    public void Write(ReadOnlySpan<byte> frame)
    {
        if (_clockHz == 0)
        {
            throw new InvalidOperationException("SPI bytes mean nothing without a clock. Pass clockHz when you create the virtual strip.");
        }

        bool level = false;
        long run = 0;

        // Some builds of Mono cannot index a ReadOnlySpan, so the same bytes are read through a Span.
        foreach (byte value in MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(frame), frame.Length))
        {
            for (int mask = 0x80; mask != 0; mask >>= 1, run++)
            {
                if ((value & mask) != 0 != level)
                {
                    Feed(level, run * 1e9 / _clockHz);
                    level = !level;
                    run = 0;
                }
            }
        }

        Feed(level, run * 1e9 / _clockHz);
    }

    private void OnLatched()
    {
        FrameCount++;
        Latched?.Invoke(this, EventArgs.Empty);
    }
}
