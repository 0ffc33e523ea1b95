using System.Device.Spi;
using System.Drawing;
using Iot.Device.Ws28xx;

namespace Sk68xx.Benchmarks;

/// <summary>The peer on .NET. It has no bulk setter: SetPixel encodes straight into its buffer.</summary>
internal static class IotWs2812b
{
    public static Contender Create()
    {
        Color[][] frames = Workload.Frames((r, g, b) => Color.FromArgb(r, g, b));
        var strip = new Ws2812b(new DiscardingDevice(), Workload.Pixels);
        RawPixelContainer image = strip.Image;
        return new Contender("Iot.Device.Bindings' Ws2812b", frame =>
        {
            Color[] colors = frames[frame % Workload.FrameCount];
            for (int i = 0; i < colors.Length; i++)
            {
                image.SetPixel(i, 0, colors[i]);
            }

            strip.Update();
        });
    }

    private sealed class DiscardingDevice : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings { get; } = new(0);

        public override void Write(ReadOnlySpan<byte> buffer)
        {
        }

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
    }
}
