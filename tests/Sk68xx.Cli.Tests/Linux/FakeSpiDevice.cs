using System.Device.Spi;

namespace Sk68xx.Cli.Tests;

internal sealed class FakeSpiDevice(SpiConnectionSettings settings, Exception failure) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => settings;

    public List<byte[]> Writes { get; } = [];

    public bool IsDisposed { get; private set; }

    public override void Write(ReadOnlySpan<byte> buffer) => Writes.Add(failure is null ? buffer.ToArray() : throw failure);

    public override void Read(Span<byte> buffer) => throw new NotSupportedException("LEDs have nothing to read.");

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);

    protected override void Dispose(bool disposing) => IsDisposed = true;
}
