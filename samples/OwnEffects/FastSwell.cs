using Sk68xx.Lighting;

namespace OwnEffects;

/// <summary>A swell that rolls along, in ints.</summary>
public sealed class FastSwell() : Effect("Fast Swell", palette: Palette.Ocean)
{
    public override void Render(Canvas canvas)
    {
        int roll = canvas.Phase(periodMs: 6000);
        int step = Fixed.One / canvas.Length;
        for (int i = 0; i < canvas.Length; i++)
        {
            canvas.Paint(i, canvas.PlaceOfShade(Fixed.Wave((i * step) - roll)));
        }
    }
}
