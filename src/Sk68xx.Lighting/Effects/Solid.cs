namespace Sk68xx.Lighting;

internal sealed class Solid() : Effect("Solid", EffectControls.Primary)
{
    public override void Render(Canvas canvas) => canvas.Pixels.AsSpan(0, canvas.Length).Fill(canvas.Segment.Primary);
}
