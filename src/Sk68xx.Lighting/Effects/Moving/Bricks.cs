using static Sk68xx.Lighting.Fixed;

namespace Sk68xx.Lighting;

/// <summary>Bricks drop one by one and pile up. When the pile is full, it fades.</summary>
internal sealed class Bricks() : Effect("Bricks", Usual | EffectControls.Secondary, Palette.Sunset)
{
    public override string IntensityLabel => "Bricks";

    public override void Render(Canvas canvas)
    {
        ColorRing colors = canvas.Colors;
        int clock = canvas.Phase(8000);
        canvas.Fill(canvas.Secondary);
        foreach (Lane column in canvas.Upwards)
        {
            int count = Math.Min(canvas.IntensityBetween(3, 14), column.Length);

            // A beat for each brick, one to rest and one to fade.
            int beats = Fraction(clock + (Noise.Level(column.Seed, 0) / 12)) * (count + 2);
            int opacity = Smooth(Clamp(((count + 2) * One) - beats));
            for (int brick = 0; brick < count; brick++)
            {
                int slot = brick * column.Length / count;
                int size = ((brick + 1) * column.Length / count) - slot;
                int bottom = (column.Length * One) - ((column.Length - slot) * Squared(Clamp(beats - (brick * One))));
                column.Bar(bottom, size * One, colors, colors.Shade(brick * One / Math.Max(1, count - 1)), opacity);
            }
        }
    }
}
