using Newtonsoft.Json.Linq;

namespace Sk68xx.Lighting;

/// <summary>
/// Where the state is kept. Listing a folder and parsing JSON would add a third to the board's start, so there a memo
/// gives the first frames, and the files have the last word as soon as those are out.
/// </summary>
/// <param name="folder">Holds the files.</param>
/// <param name="names">How effects and palettes are saved.</param>
/// <param name="config">Gives the picture to fit the state to, and the state while none is saved.</param>
internal sealed class StateStore(SavedFolder folder, SavedNames names, AppConfig config)
{
    public const string MemoName = "state.memo";

    private Memo? _memo;
    private LightState? _unconfirmed;

    public object Gate => folder.Gate;

    /// <summary>Gives the state to start with.</summary>
    /// <param name="memoDirectory">Null keeps no memo.</param>
    /// <param name="blankTail">Needed only when no memo vouches for the strip's length. It answers whether it succeeded.</param>
    public LightState Open(string? memoDirectory, Func<bool> blankTail)
    {
        int pixels = config.Strip.Pixels;
        _memo = memoDirectory is null ? null : new Memo(memoDirectory, MemoName, [(byte)pixels, (byte)(pixels >> 8)]);
        if (_memo?.Recall() is { } fields)
        {
            return _unconfirmed = Read(new SavedObject(fields));
        }

        _memo = blankTail() ? _memo : null;
        return Load(out _);
    }

    /// <summary>Puts the files' state in place of a memo's that differs, unless the light has been changed meanwhile.</summary>
    public void Confirm(StateKeeper keeper)
    {
        lock (Gate)
        {
            if (_unconfirmed is not null && Load(out bool differs) is var saved && differs && ReferenceEquals(keeper.State, _unconfirmed))
            {
                keeper.Replace(saved);
            }

            _unconfirmed = null;
        }
    }

    public JObject Write(LightState state) => StateFormat.Write(state, config.Picture.Cells, names);

    /// <exception cref="InvalidDataException">Something in it is amiss.</exception>
    public LightState Fitted(SavedObject saved) => StateFormat.Read(saved, config.Picture, names);

    /// <exception cref="StorageException">The disk is full or read-only.</exception>
    public void Save(JObject content)
    {
        folder.Save(StateFormat.Document, content);
        _memo?.Remember(SavedObject.From(content).Fields);
    }

    // A memo with no fields says that no state is saved.
    private LightState Read(SavedObject saved) => saved.Fields.Length > 0 ? Fitted(saved) : LightState.AtStartup(config.Startup, config.Picture.Cells);

    private LightState Load(out bool memoDiffered)
    {
        var newest = new SavedObject([]);
        LightState? state = folder.Load(StateFormat.Document, saved =>
        {
            LightState read = Fitted(saved);
            newest = saved;
            return read;
        });
        memoDiffered = _memo?.Remember(newest.Fields) ?? false;
        return state ?? Read(newest);
    }
}
