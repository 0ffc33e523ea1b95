using Sk68xx.Lighting;

namespace Sk68xx.Benchmarks;

/// <summary>What a layout adds to the app's whole frame, over the same effect on a straight strip.</summary>
internal static class MappedFrames
{
    public static IEnumerable<(string, Action<string>)> All()
    {
        yield return Row("skip", config => config with { Strip = config.Strip with { Skip = 1 } });
        yield return Row("panels", config => config with { Matrix = new MatrixLayout(8, 8, serpentine: true), Panels = new MatrixLayout(4, 4, serpentine: true) });
        yield return Row("map", Shuffled);
        foreach (string part in Rows.Parts)
        {
            var chip = Chip.Find(part);

            // Every channel moves, on all but one pixel.
            string order = chip.Format.Order[1..] + chip.Format.Order[0];
            yield return Row($"mapAndReels.{part}", config => Shuffled(config) with { Strip = config.Strip with { OrderRanges = [new OrderRange(1, Workload.Pixels - 1, order)] } }, chip);
        }
    }

    // 389 has no factor in common with 1024, so each pixel comes once.
    private static AppConfig Shuffled(AppConfig config) => config with { Map = new PixelMap(32, 32, Enumerable.Range(0, Workload.Pixels).Select(cell => cell * 389 % Workload.Pixels)) };

    private static (string, Action<string>) Row(string name, Func<AppConfig, AppConfig> arrange, Chip? chip = null)
    {
        AppConfig straight = Workload.Config(chip ?? Chip.Sk6803);
        return ($"mapped.{name}", row => Report.Add(row, Frame(arrange(straight)) - Frame(straight)));
    }

    private static long Frame(AppConfig config)
    {
        var clock = new SimulatedClock();
        using LightingApp app = Workload.App(config with { Startup = config.Startup with { Effect = EffectCatalog.Solid } }, clock);
        app.Loop.RunFrames(1);
        clock.Advance(TimeSpan.FromSeconds(1));
        Send();
        Send();
        return Counter.Count(Send);

        void Send() => app.Loop.RunFrames(1);
    }
}
