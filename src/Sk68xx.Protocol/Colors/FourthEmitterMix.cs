using System.Runtime.CompilerServices;

namespace Sk68xx;

/// <summary>
/// Decides how much of a colour the fourth emitter takes over. One of its steps can outshine several of red, so it takes
/// whole steps only, and red, green and blue keep the exact remainder. Levels are in 256ths of a step.
/// </summary>
internal sealed class FourthEmitterMix
{
    // Below this level, 8-bit steps are too coarse to hold a chromaticity whatever the fourth emitter does.
    private const int LowestGuardedLevel = 32 << 8;

    // From this weight up, half a step of every channel cannot shift a colour by the tolerance.
    private const int SafeWeight = 320_000;

    // The tolerance, 0.0035 in u'v', is one part in this many.
    private const int PartsPerTolerance = 286;

    // Fields, because Mono copies a struct that a property returns.
    public readonly FourthEmitterShare Red;
    public readonly FourthEmitterShare Green;
    public readonly FourthEmitterShare Blue;

    private readonly Primary _red;
    private readonly Primary _green;
    private readonly Primary _blue;

    public FourthEmitterMix(Chip chip)
    {
        (double red, double green, double blue) = Xyz.Of(chip.Emitters[3]).MixedBy(chip);
        (Red, Green, Blue) = (new FourthEmitterShare(red), new FourthEmitterShare(green), new FourthEmitterShare(blue));

        Xyz[] lights = [.. chip.Emitters.Take(3).Select(Xyz.Of)];
        double scale = 256 / lights.Max(light => light.Uniform.Weight);
        (_red, _green, _blue) = (new Primary(lights[0], scale), new Primary(lights[1], scale), new Primary(lights[2], scale));
    }

    /// <summary>The most steps that fit into a colour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StepsWithin(int r, int g, int b) => Math.Min(Math.Min(Red.StepsWithin(r), Green.StepsWithin(g)), Math.Min(Blue.StepsWithin(b), byte.MaxValue));

    /// <summary>
    /// The most steps that fit and leave a remainder which rounds well. In a deep red, half a step of green is a visible
    /// shift, so such a colour may give up a step or two.
    /// </summary>
    public int StepsKeepingColor(int r, int g, int b)
    {
        int steps = StepsWithin(r, g, b);
        int weight = ((r * _red.Weight) + (g * _green.Weight) + (b * _blue.Weight)) >> 4;
        if (steps == 0 || weight >= SafeWeight || weight < 16 || (r | g | b) < LowestGuardedLevel)
        {
            return steps;
        }

        // The colour's u' and v', in 256ths.
        int u = (((r * _red.U) + (g * _green.U) + (b * _blue.U)) << 4) / weight;
        int v = (((r * _red.V) + (g * _green.V) + (b * _blue.V)) << 4) / weight;
        int tolerance = weight * 4 / PartsPerTolerance;
        for (; steps > 0; steps--)
        {
            int redError = Red.RoundingError(r, steps);
            int greenError = Green.RoundingError(g, steps);
            int blueError = Blue.RoundingError(b, steps);
            int weightError = (redError * _red.Weight) + (greenError * _green.Weight) + (blueError * _blue.Weight);
            int uShift = ((redError * _red.U) + (greenError * _green.U) + (blueError * _blue.U) - ((u * weightError) >> 8)) >> 2;
            int vShift = ((redError * _red.V) + (greenError * _green.V) + (blueError * _blue.V) - ((v * weightError) >> 8)) >> 2;
            if (Math.Abs(uShift) + Math.Abs(vShift) <= 2 * tolerance && (uShift * uShift) + (vShift * vShift) <= tolerance * tolerance)
            {
                break;
            }
        }

        return steps;
    }

    private readonly struct Primary(Xyz light, double scale)
    {
        public readonly int U = (int)Math.Round(light.Uniform.U * scale);
        public readonly int V = (int)Math.Round(light.Uniform.V * scale);
        public readonly int Weight = (int)Math.Round(light.Uniform.Weight * scale);
    }
}
