using System.Diagnostics;
using Sk68xx.Lighting;

namespace Sk68xx.Benchmarks;

/// <summary>Runs the real frame loop on a bus that blocks for the true wire time, while rendering takes 80% of that.</summary>
internal static class WireLimit
{
    public static (double Reached, double Limit) Measure(int frames)
    {
        double limit = Workload.Plan(Chip.Sk6803).MaxFrameRate(Workload.Pixels);
        using var done = new CancellationTokenSource();
        var bus = new BlockingBus(TimeSpan.FromSeconds(1 / limit), frames, done);
        using LightingApp app = Workload.App(new Slow(TimeSpan.FromSeconds(0.8 / limit)), bus, new SystemClock(), frameRate: 60);
        app.Run(done.Token);
        return (frames / bus.Elapsed.TotalSeconds, limit);
    }

    private static void Spin(Stopwatch watch, TimeSpan until)
    {
        while (watch.Elapsed < until)
        {
            Thread.SpinWait(20);
        }
    }

    private sealed class Slow(TimeSpan cost) : Effect("Slow", EffectControls.Speed)
    {
        public override void Render(Canvas canvas)
        {
            var watch = Stopwatch.StartNew();
            EffectCatalog.Rainbow.Render(canvas);
            Spin(watch, cost);
        }
    }

    private sealed class BlockingBus(TimeSpan wireTime, int frames, CancellationTokenSource done) : IStripOutput
    {
        private const int WarmUpFrames = 3;

        private readonly Stopwatch _counted = new();
        private int _written;

        public TimeSpan Elapsed => _counted.Elapsed;

        public void Write(ReadOnlySpan<byte> frame)
        {
            // It sleeps as a DMA transfer would, and spins only for the end, which a sleep cannot hit.
            var watch = Stopwatch.StartNew();
            Thread.Sleep(wireTime - TimeSpan.FromMilliseconds(1));
            Spin(watch, wireTime);

            _written++;
            if (_written == WarmUpFrames)
            {
                _counted.Start();
            }
            else if (_written == WarmUpFrames + frames)
            {
                _counted.Stop();
                done.Cancel();
            }
        }
    }
}
