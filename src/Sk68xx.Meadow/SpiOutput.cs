using System.Runtime.InteropServices;
using Meadow.Hardware;
using static System.FormattableString;

namespace Sk68xx.Meadow;

/// <summary>Writes frames to a Meadow SPI bus, whose settings other drivers may change at any time.</summary>
/// <param name="bus">The bus.</param>
/// <param name="clockHz">Gives the clock that the next frame was encoded for.</param>
internal sealed class SpiOutput(ISpiBus bus, Func<long> clockHz) : IStripOutput
{
    public SpiClockConfiguration.Mode Mode { get; set; } = SpiClockConfiguration.Mode.Mode0;

    /// <exception cref="InvalidOperationException">The bus refuses the clock. Nothing was sent.</exception>
    public void Write(ReadOnlySpan<byte> frame)
    {
        long wanted = clockHz();
        long taken = SpiPlanner.SetClock(bus, wanted);
        if (taken != wanted)
        {
            throw new InvalidOperationException(Invariant(
                $"The SPI bus runs at {taken / 1e6} MHz when asked for {wanted / 1e6} MHz, so the frame was not sent. Set {nameof(ISpiPeripheral.SpiBusSpeed)} to plan again."));
        }

        // These two do nothing unless the value differs.
        bus.Configuration.SetBusMode(Mode);
        bus.Configuration.BitsPerWord = 8;

        // ISpiBus asks for a writable span, though it only reads it.
        bus.Write(chipSelect: null, MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(frame), frame.Length));
    }
}
