using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Carries out a POST or PUT of the state, whole or not at all: first every check, then the disk, and only then the light.</summary>
/// <param name="app">What it acts on.</param>
/// <param name="body">The request.</param>
/// <param name="restart">Null where "rb" is not obeyed: a schedule or a retained message would ask again after every start.</param>
internal sealed class StateRequest(LightingApp app, Field body, Restart? restart = null)
{
    private readonly int _seed = new Random().Next();
    private Field _command;

    /// <exception cref="HttpException">It is refused, and nothing has changed.</exception>
    public LightState CarryOut()
    {
        bool live = body["live"].Flag(app.Live.Source is not null);
        Action setInputs = new InputsDocument(app.Inputs).Read(body["inputs"]);
        _command = Command(body["win"]);

        // Beside "psave", WLED takes "rb" for a part of the preset.
        bool restarts = restart is not null && !Either("psave").IsGiven && Either("rb").Flag(false);
        LightState state = (PresetId(Either("psave")), PresetId(body["pdel"])) switch
        {
            (null, null) => app.Controller.Update(Patched),
            ({ } id, null) => Save(id),
            (null, { } id) => Delete(id),
            _ => throw HttpException.BadRequest("'psave' and 'pdel' cannot share a request: send one after the other."),
        };
        setInputs();
        if (UnixTime.From(Either("time").Quantity) is { } time)
        {
            app.WallClock.Offer(time);
        }

        if (body["live"].IsGiven)
        {
            SetLive(live);
        }

        if (restarts)
        {
            restart!.Ask();
        }

        return state;
    }

    private static int? PresetId(Field id) => id.IsGiven ? id.Number(0, Preset.FirstId, Preset.LastId) : null;

    /// <summary>What was saved under this id is gone, so it neither plays nor reads as showing.</summary>
    private static LightState Without(int id, LightState state)
    {
        LightState next = state.Playing?.Id == id ? Playback.Stop(state) : state;
        return next.PresetId == id ? next with { PresetId = null } : next;
    }

    /// <summary>What a "win" command asks for, in this API's words.</summary>
    private Field Command(Field win)
    {
        if (!win.IsGiven)
        {
            return default;
        }

        var command = WinCommand.Parse(win.Text ?? throw win.Refusal("a command such as \"T=1&A=128\""));
        win.Holds(command.Keys);
        return new Field(command.ToRequest(Patched(app.Controller.State)));
    }

    private Field Either(string key) => body[key].IsGiven ? body[key] : _command[key];

    private LightState Patched(LightState state)
    {
        LightState next = new StatePatch(app, body, _seed).ApplyTo(state);
        return _command.IsGiven ? new StatePatch(app, _command, _seed).ApplyTo(next) : next;
    }

    private LightState Save(int id)
    {
        LightState planned = Patched(app.Controller.State);
        Playlist? list = PlaylistField.Read(body["playlist"], planned.Transition);
        if (list is null && body["playlist"].IsGiven)
        {
            throw HttpException.BadRequest("A playlist needs at least one preset to be saved. List their ids in 'playlist.ps'.");
        }

        string name = body["n"].Name("") is { Length: > 0 } given ? given : app.Presets.Find(id)?.Name ?? $"{(list is null ? "Preset" : "Playlist")} {id}";
        string label = body["ql"].Name(app.Presets.Find(id)?.Label ?? "", Preset.MaxLabelLength);
        PresetOmits omits = (body["ib"].Flag(true) ? PresetOmits.None : PresetOmits.Power) | (body["sb"].Flag(true) ? PresetOmits.None : PresetOmits.Bounds);
        Store(() => app.Presets.Save(id, name, planned, list, label, omits));
        if (list is not null)
        {
            return app.Controller.Update(state => PatchedAgain(state, planned));
        }

        // The controller clears an id that stays the same through a change of light, so the id follows in a step of its own.
        LightState changed = app.Controller.Update(state => Without(id, PatchedAgain(state, planned)));
        return app.Controller.Update(state => state with { PresetId = state.LooksLike(planned) ? id : null, TransitionOnce = changed.TransitionOnce });
    }

    private LightState Delete(int id)
    {
        LightState planned = Patched(app.Controller.State);
        Store(() => app.Presets.Delete(id));
        return app.Controller.Update(state => Without(id, PatchedAgain(state, planned)));
    }

    /// <summary>Keeps what a button did while the disk was busy, unless the request no longer fits: it is too late to refuse.</summary>
    private LightState PatchedAgain(LightState state, LightState planned)
    {
        try
        {
            return Patched(state);
        }
        catch (HttpException)
        {
            return planned;
        }
    }

    private void Store(Action write)
    {
        try
        {
            write();
        }
        catch (StorageException failure)
        {
            app.Log.Warn(failure.Message);
            throw new HttpException(HttpStatusCode.InsufficientStorage, "The presets could not be written, so nothing has changed: the controller's log says why.");
        }
    }

    // Hyperion announces its stream like this.
    private void SetLive(bool live)
    {
        if (live)
        {
            app.Live.Hold();
        }
        else
        {
            app.Live.Release();
        }
    }
}
