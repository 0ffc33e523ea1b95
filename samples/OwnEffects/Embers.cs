using Sk68xx.Lighting;

namespace OwnEffects;

/// <summary>Sparks that cool. It remembers the heat of each pixel.</summary>
public sealed class Embers() : Effect<double[]>("Embers", palette: Palette.Fire)
{
    protected override double[] Start(Canvas canvas) => new double[canvas.Length];

    protected override void Render(Canvas canvas, double[] heat)
    {
        for (int step = canvas.Steps(perSecond: 20); step > 0; step--)
        {
            heat[canvas.Random.Next(heat.Length)] = 1;
        }

        double cooling = Math.Pow(0.3, canvas.DeltaSeconds);
        for (int i = 0; i < heat.Length; i++)
        {
            heat[i] *= cooling;
            canvas[i] = canvas.Shade(heat[i]).Dim(heat[i] * 3);
        }
    }
}
