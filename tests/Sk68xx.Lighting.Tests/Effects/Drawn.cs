namespace Sk68xx.Lighting.Tests;

/// <summary>An effect that a test writes in place.</summary>
internal sealed class Drawn(Action<Canvas> render, EffectControls controls = EffectControls.All, bool isStill = false, string name = "Drawn") : Effect(name, controls)
{
    public override bool IsStill => isStill;

    public override void Render(Canvas canvas) => render(canvas);
}
