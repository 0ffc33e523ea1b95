using Sk68xx.Lighting;

namespace Sk68xx.Benchmarks;

/// <summary>Saving one preset among others, until it is on the disk.</summary>
internal static class PresetSave
{
    private const int Saves = 5;

    public static void Count(string row, int presets)
    {
        using LightingApp app = Workload.App(Workload.Config(Chip.Sk6803), new SimulatedClock(), Directory.CreateDirectory(row).FullName);
        Fill(app, presets);

        // The filling's garbage is no part of a save.
        GC.Collect();

        // The median, since a collection falls in one save or another.
        long[] counts = [.. Enumerable.Range(1, Saves).Select(id => Counter.Count(() => app.Presets.Save(7 * id, "Evening", app.Keeper.State)))];
        Report.Add(row, counts.OrderBy(count => count).ElementAt(Saves / 2));
    }

    public static void Fill(LightingApp app, int presets)
    {
        for (int id = 1; id <= presets; id++)
        {
            app.Presets.Save(id, $"Preset {id}", app.Keeper.State);
        }
    }
}
