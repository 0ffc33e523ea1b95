namespace Sk68xx.Lighting;

/// <summary>
/// A picture as a function of time. An effect keeps no state, so it looks the same at any frame rate, repeats exactly
/// from a seed, and can serve every segment at once.
/// </summary>
internal abstract class Effect(string name, EffectControls controls)
{
    /// <summary>What most effects respond to.</summary>
    protected const EffectControls Usual = EffectControls.Speed | EffectControls.Intensity | EffectControls.Palette;

    public string Name => name;

    public EffectControls Controls => controls;

    /// <summary>What intensity means here, such as "Tail length".</summary>
    public virtual string IntensityLabel => "Intensity";

    /// <summary>Whether it makes use of a matrix's second dimension. It still works on a strip.</summary>
    public virtual bool IsTwoDimensional => false;

    /// <summary>An effect with no speed is a still picture, and is not drawn again until something changes.</summary>
    public bool Moves => (controls & EffectControls.Speed) != 0;

    /// <summary>Sets every pixel of the canvas, and allocates nothing.</summary>
    public abstract void Render(Canvas canvas);

    public override string ToString() => name;
}
