using Sk68xx.Lighting;

namespace Samples;

/// <summary>A bar as long as a sensor's reading. Its last pixel is lit in part, so it grows smoothly.</summary>
public sealed class Bar(SensorInput sensor, Palette colors) : Effect("Bar", EffectControls.Palette, colors)
{
    public override void Render(Canvas canvas)
    {
        double lit = sensor.Level * canvas.Length;
        for (int pixel = 0; pixel < canvas.Length; pixel++)
        {
            canvas[pixel] = canvas.Shade((double)pixel / canvas.Length).Dim(lit - pixel);
        }
    }
}
