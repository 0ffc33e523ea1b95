using System.Device.Spi;

namespace Sk68xx.Simulator;

/// <summary>Real LEDs on an SPI device, which it owns.</summary>
internal sealed class SpiOutput(SpiDevice device, TimingPlan plan) : IStripOutput, IDisposable
{
    public TimingPlan Plan => plan;

    public void Write(ReadOnlySpan<byte> frame) => device.Write(frame);

    public void Dispose() => device.Dispose();
}
