namespace Sk68xx.Lighting.Tests;

/// <summary>An effect whose pixels tell a test where and when they were drawn.</summary>
internal sealed class Sketch(Func<Canvas, int, Rgbw> pixel, EffectControls controls = EffectControls.Speed) : Effect("Sketch", controls)
{
    /// <summary>Red is the column and green the row, both counted from 1.</summary>
    public static Sketch Places { get; } = new((canvas, i) => Rgbw.From8Bit((byte)((i % canvas.Width) + 1), (byte)((i / canvas.Width) + 1), 0), EffectControls.None);

    /// <summary>Green is the effect's time in tenths of a second, and wraps at 200.</summary>
    public static Sketch Tenths { get; } = new((canvas, _) => Rgbw.From8Bit(0, (byte)((canvas.Time + 50_000) / 100_000 % 200), 0));

    public override bool IsStill => !Controls.HasFlag(EffectControls.Speed);

    public override void Render(Canvas canvas)
    {
        for (int i = 0; i < canvas.Length; i++)
        {
            canvas.Pixels[i] = pixel(canvas, i);
        }
    }
}
