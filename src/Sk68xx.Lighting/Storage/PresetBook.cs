namespace Sk68xx.Lighting;

/// <summary>The presets. Each stays on disk as it was saved, and is fitted to today's strip only on its way out.</summary>
internal sealed class PresetBook(SavedDocument document, int pixelCount)
{
    private readonly object _gate = new();
    private volatile Preset[] _presets = document.Load(SavedFormat.ReadPresets) ?? [];

    /// <summary>In order of id.</summary>
    public IEnumerable<Preset> All => _presets.Select(preset => preset.FittedTo(pixelCount));

    /// <summary>A number that grows whenever the presets change, across restarts too.</summary>
    public long Revision => document.Generation;

    public Preset? Find(int id) => _presets.FirstOrDefault(preset => preset.Id == id)?.FittedTo(pixelCount);

    /// <summary>Keeps a state's light, replacing any preset of that id, and returns once it is on the disk.</summary>
    /// <exception cref="StorageException">It could not be written, and the presets are as they were.</exception>
    public void Save(int id, string name, LightState state)
    {
        if (id is < Preset.FirstId or > Preset.LastId)
        {
            throw new ArgumentOutOfRangeException(nameof(id), $"A preset's id must be from {Preset.FirstId} to {Preset.LastId}, but was {id}.");
        }

        if (name.Length > LightState.MaxNameLength)
        {
            throw new ArgumentException($"A preset's name may have {LightState.MaxNameLength} characters, but has {name.Length}.", nameof(name));
        }

        Replace(id, [new Preset(id, name, pixelCount, state.On, state.Brightness, state.Segments)]);
    }

    /// <exception cref="StorageException">It could not be written, and the presets are as they were.</exception>
    public void Delete(int id)
    {
        if (Find(id) is not null)
        {
            Replace(id, []);
        }
    }

    private void Replace(int id, Preset[] replacement)
    {
        lock (_gate)
        {
            Preset[] next = [.. _presets.Where(preset => preset.Id != id).Concat(replacement).OrderBy(preset => preset.Id)];
            document.Save(SavedFormat.WritePresets(next));
            _presets = next;
        }
    }
}
