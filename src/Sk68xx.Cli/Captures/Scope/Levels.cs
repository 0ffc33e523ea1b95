namespace Sk68xx.Cli;

/// <summary>The volts at which a line rests when it is low and when it is high.</summary>
internal sealed record Levels(double Low, double High)
{
    public double Swing => High - Low;

    public double Middle => (Low + High) / 2;
}
