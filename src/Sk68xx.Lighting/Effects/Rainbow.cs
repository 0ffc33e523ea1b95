namespace Sk68xx.Lighting;

internal sealed class Rainbow() : Effect("Rainbow", EffectControls.Speed)
{
    private const long Period = 6_000_000;

    public override void Render(Canvas canvas)
    {
        double turn = (double)(canvas.Time % Period) / Period;
        for (int i = 0; i < canvas.Length; i++)
        {
            canvas.Pixels[i] = Rgbw.FromHsv(360 * (((double)i / canvas.Length) - turn));
        }
    }
}
