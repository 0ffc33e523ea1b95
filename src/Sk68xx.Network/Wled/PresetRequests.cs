using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Carries out "psave" and "pdel" together with the change of light that comes with them: first the disk, and only then the light.</summary>
internal sealed class PresetRequests(LightController controller, PresetBook presets, ILog log)
{
    /// <exception cref="HttpException">It is refused, and nothing has changed.</exception>
    public LightState Save(int id, Field body, Func<LightState, LightState> change)
    {
        LightState planned = change(controller.State);
        Playlist? list = PlaylistField.Read(body["playlist"], planned.Transition);
        if (list is null && body["playlist"].IsGiven)
        {
            throw HttpException.BadRequest("A playlist needs at least one preset to be saved. List their ids in 'playlist.ps'.");
        }

        string name = body["n"].Name("") is { Length: > 0 } given ? given : presets.Find(id)?.Name ?? $"{(list is null ? "Preset" : "Playlist")} {id}";
        string label = body["ql"].Name(presets.Find(id)?.Label ?? "", Preset.MaxLabelLength);
        PresetOmits omits = (body["ib"].Flag(true) ? PresetOmits.None : PresetOmits.Power) | (body["sb"].Flag(true) ? PresetOmits.None : PresetOmits.Bounds);
        Store(() => presets.Save(id, name, planned, list, label, omits));
        if (list is not null)
        {
            return controller.Update(state => ChangedAgain(change, state, planned));
        }

        // The controller clears an id that stays the same through a change of light, so the id follows in a step of its own.
        LightState changed = controller.Update(state => Without(id, ChangedAgain(change, state, planned)));
        return controller.Update(state => state with { PresetId = state.LooksLike(planned) ? id : null, TransitionOnce = changed.TransitionOnce });
    }

    /// <exception cref="HttpException">It is refused, and nothing has changed.</exception>
    public LightState Delete(int id, Func<LightState, LightState> change)
    {
        LightState planned = change(controller.State);
        Store(() => presets.Delete(id));
        return controller.Update(state => Without(id, ChangedAgain(change, state, planned)));
    }

    /// <summary>What was saved under this id is gone, so it neither plays nor reads as showing.</summary>
    private static LightState Without(int id, LightState state)
    {
        LightState next = state.Playing?.Id == id ? Playback.Stop(state) : state;
        return next.PresetId == id ? next with { PresetId = null } : next;
    }

    /// <summary>Keeps what a button did while the disk was busy, unless the request no longer fits: it is too late to refuse.</summary>
    private static LightState ChangedAgain(Func<LightState, LightState> change, LightState state, LightState planned)
    {
        try
        {
            return change(state);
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
            log.Warn(failure.Message);
            throw new HttpException(HttpStatusCode.InsufficientStorage, "The presets could not be written, so nothing has changed: the controller's log says why.");
        }
    }
}
