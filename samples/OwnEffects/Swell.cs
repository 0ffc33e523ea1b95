using Sk68xx.Lighting;

namespace OwnEffects;

/// <summary>A swell that rolls along, in plain arithmetic.</summary>
public sealed class Swell() : Effect("Swell", palette: Palette.Ocean)
{
    public override void Render(Canvas canvas)
    {
        for (int i = 0; i < canvas.Length; i++)
        {
            double swell = Math.Sin((canvas.X(i) * 6) - canvas.Seconds);
            canvas[i] = canvas.Shade(0.5 + (swell * canvas.Intensity));
        }
    }
}
