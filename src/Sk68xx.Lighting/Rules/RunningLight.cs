namespace Sk68xx.Lighting;

/// <summary>What an app's rules can reach of a light that has started.</summary>
internal sealed class RunningLight(StateKeeper keeper, PresetBook presets, LightActions actions, IClock clock, ILog log)
{
    public StateKeeper Keeper => keeper;

    public PresetBook Presets => presets;

    public LightActions Actions => actions;

    public IClock Clock => clock;

    public ILog Log => log;
}
