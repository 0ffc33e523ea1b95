namespace Sk68xx.Lighting;

internal static class LightControllerExtensions
{
    /// <summary>Puts a state that was saved in place of the present one, and of any interlude.</summary>
    public static void Replace(this LightController controller, LightState saved)
    {
        // The controller clears a preset's id that stays the same through a change of light, so the id follows in a step of its own.
        controller.Update(_ => saved);
        controller.Update(state => state.LooksLike(saved) ? state with { PresetId = saved.PresetId } : state);
    }
}
