namespace Sk68xx.Framework.Tests;

/// <summary>An effect of one colour.</summary>
internal sealed class Painted(string name, Func<Rgbw> color) : Effect(name)
{
    public static readonly Rgbw Red = Rgbw.Parse("ff0000");
    public static readonly Rgbw Green = Rgbw.Parse("00ff00");

    public Painted(string name, Rgbw color)
        : this(name, () => color)
    {
    }

    public override void Render(Canvas canvas) => canvas.Fill(color());
}
