using static Sk68xx.Lighting.Fixed;

namespace Sk68xx.Lighting;

/// <summary>Flames that burn quietly until a draught sets them fluttering. They redden as they dip.</summary>
internal sealed class Candle() : Effect("Candle", Usual | EffectControls.Primary, Palette.Shades)
{
    public override string IntensityLabel => "Draught";

    public override void Render(Canvas canvas)
    {
        ColorRing colors = canvas.Colors;
        int flutter = canvas.Phase(130);
        int draught = canvas.IntensityBetween(One / 4, One);
        NoiseLine gusts = Noise.AlongX(canvas.Phase(1300));

        // A matrix is one lantern, brightest in its middle.
        int shadow = canvas.Height > 1 ? One / 3 : 0;
        canvas.Fill(Rgbw.Black);
        foreach (Lane row in canvas.Rows)
        {
            NoiseLine flutters = Noise.AlongX(flutter + row.Across);
            for (int x = 0; x < row.Length; x++)
            {
                int flame = canvas.Seed + (x * canvas.Grain);
                int unrest = Mix(One / 5, One, gusts.At(flame));
                int dip = Times(unrest, flutters.At(flame + OneHalf));
                int level = Clamp(One - Times(draught, dip) - Times(row.FromMiddleSquared(x), shadow));
                row.Paint(x, colors, colors.Shade(Squared(level) / 2), level);
            }
        }
    }
}
