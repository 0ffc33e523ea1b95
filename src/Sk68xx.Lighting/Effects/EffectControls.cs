namespace Sk68xx.Lighting;

/// <summary>The settings of a segment that an effect responds to.</summary>
[Flags]
internal enum EffectControls
{
    None = 0,
    Speed = 1,
    Intensity = 2,
    Palette = 4,
    Primary = 8,
    Secondary = 16,
    Tertiary = 32,
}
