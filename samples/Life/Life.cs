using Sk68xx;
using Sk68xx.Lighting;

namespace Samples;

/// <summary>The Game of Life, on a matrix whose edges join. Cells change colour as they age.</summary>
public sealed class Life() : Effect<Colony>("Life", EffectControls.Speed | EffectControls.Palette, Palette.Neon)
{
    public override bool IsTwoDimensional => true;

    public static void Configure(LightBuilder light) => light.AddEffect(new Life());

    protected override Colony Start(Canvas canvas) => new(canvas.Width, canvas.Height, canvas.Random);

    protected override void Render(Canvas canvas, Colony colony)
    {
        for (int step = canvas.Steps(perSecond: 5); step > 0; step--)
        {
            colony.Step();
        }

        for (int y = 0; y < canvas.Height; y++)
        {
            for (int x = 0; x < canvas.Width; x++)
            {
                int age = colony.AgeAt(x, y);
                Rgbw goal = age == 0 ? Rgbw.Black : canvas.Shade(age / 12.0);
                canvas[x, y] = canvas[x, y].Mix(goal, canvas.DeltaSeconds * 12);
            }
        }
    }
}
