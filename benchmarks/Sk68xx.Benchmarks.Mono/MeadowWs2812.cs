using Meadow.Foundation.Leds;
using Meadow.Hardware;
using Meadow.Units;

namespace Sk68xx.Benchmarks;

/// <summary>The peer on Mono. Its fastest setter takes a byte array; the one that takes a Color makes such an array.</summary>
internal static class MeadowWs2812
{
    public static Contender Create()
    {
        byte[][][] frames = Workload.Frames((r, g, b) => new[] { r, g, b });
        var strip = new Ws2812(new DiscardingBus(), Workload.Pixels);
        return new Contender("Meadow.Foundation's Ws2812", frame =>
        {
            byte[][] colors = frames[frame % Workload.FrameCount];
            for (int i = 0; i < colors.Length; i++)
            {
                strip.SetLed(i, colors[i]);
            }

            strip.Show();
        });
    }

    private sealed class DiscardingBus : ISpiBus
    {
        private static readonly Frequency Speed = new(3, Frequency.UnitType.Megahertz);

        public Frequency[] SupportedSpeeds => [Speed];

        public SpiClockConfiguration Configuration { get; } = new(Speed, SpiClockConfiguration.Mode.Mode0);

        public void Write(IDigitalOutputPort? chipSelect, Span<byte> writeBuffer, ChipSelectMode csMode)
        {
        }

        public void Read(IDigitalOutputPort? chipSelect, Span<byte> readBuffer, ChipSelectMode csMode) => throw new NotSupportedException();

        public void Exchange(IDigitalOutputPort? chipSelect, Span<byte> writeBuffer, Span<byte> readBuffer, ChipSelectMode csMode) => throw new NotSupportedException();
    }
}
