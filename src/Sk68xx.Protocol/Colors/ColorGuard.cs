using System.Runtime.CompilerServices;

namespace Sk68xx;

/// <summary>
/// Keeps rounding from shifting a colour that the fourth emitter has taken over. In a deep red, half a step of green is
/// visible, so such a colour gives up steps of the fourth until its remainder rounds well. Levels are in 256ths of a step.
/// </summary>
internal sealed unsafe class ColorGuard
{
    // Below this level, 8-bit steps are too coarse to hold a chromaticity whatever the fourth emitter does.
    private const int LowestGuardedLevel = 32 << 8;

    // From this weight up, half a step of every channel cannot shift a colour by the tolerance.
    private const int SafeWeight = 320_000;

    // The tolerance is 0.0035 in u'v'. This is four times that, in 65536ths.
    private const int Tolerance = 917;

    // Division is a slow call on Mono's ARM JIT, so 2^28 over a weight is looked up, by the weight's 512s.
    private static readonly int[] Reciprocals = MakeReciprocals();

    // Each primary's numerators of u' and v', and their denominator, scaled so that the largest denominator is 256.
    private readonly int[] _u = new int[3];
    private readonly int[] _v = new int[3];
    private readonly int[] _weight = new int[3];

    public ColorGuard(Chip chip)
    {
        double scale = 256 / Math.Max(Uniform(0).Weight, Math.Max(Uniform(1).Weight, Uniform(2).Weight));
        for (int channel = 0; channel < 3; channel++)
        {
            (double u, double v, double weight) = Uniform(channel);
            (_u[channel], _v[channel], _weight[channel]) = ((int)((u * scale) + 0.5), (int)((v * scale) + 0.5), (int)((weight * scale) + 0.5));
        }

        (double U, double V, double Weight) Uniform(int channel) => Xyz.Of(chip.Emitters[channel]).Uniform;
    }

    /// <summary>Lowers the steps of the pixels that need it. Light times its factor is a level, once shifted down by 16 bits.</summary>
    public void GiveBackSteps(Rgbw[] pixels, uint redFactor, uint greenFactor, uint blueFactor, FourthEmitterMix mix, byte[] allSteps)
    {
        if ((redFactor | greenFactor | blueFactor) < LowestGuardedLevel)
        {
            return;
        }

        // Locals, because Mono checks for null at each read of a field.
        (int redU, int greenU, int blueU) = (_u[0], _u[1], _u[2]);
        (int redV, int greenV, int blueV) = (_v[0], _v[1], _v[2]);
        (int redWeight, int greenWeight, int blueWeight) = (_weight[0], _weight[1], _weight[2]);
        (int redShare, int greenShare, int blueShare) = (mix.Share(0) >> 4, mix.Share(1) >> 4, mix.Share(2) >> 4);
        fixed (Rgbw* first = pixels)
        fixed (byte* firstSteps = allSteps)
        fixed (int* reciprocals = Reciprocals)
        {
            var light = (ushort*)first;
            for (byte* steps = firstSteps, end = steps + allSteps.Length; steps < end; steps++, light += 4)
            {
                if (*steps == 0)
                {
                    continue;
                }

                int r = (int)((light[0] * redFactor) >> 16);
                int g = (int)((light[1] * greenFactor) >> 16);
                int b = (int)((light[2] * blueFactor) >> 16);
                if ((r | g | b) < LowestGuardedLevel)
                {
                    continue;
                }

                // Many pictures are mostly one colour.
                if (steps > firstSteps && ((uint*)light)[0] == ((uint*)light)[-2] && ((uint*)light)[1] == ((uint*)light)[-1])
                {
                    *steps = steps[-1];
                    continue;
                }

                int weight = ((r * redWeight) + (g * greenWeight) + (b * blueWeight)) >> 4;
                if (weight >= SafeWeight)
                {
                    continue;
                }

                // The colour's u' and v', in 256ths.
                int reciprocal = reciprocals[weight >> 9];
                int u = ((((r * redU) + (g * greenU) + (b * blueU)) >> 8) * reciprocal) >> 16;
                int v = ((((r * redV) + (g * greenV) + (b * blueV)) >> 8) * reciprocal) >> 16;
                int tolerance = (weight * Tolerance) >> 16;
                int left = *steps;
                do
                {
                    int redError = RoundingError(r - ((left * redShare) >> 4));
                    int greenError = RoundingError(g - ((left * greenShare) >> 4));
                    int blueError = RoundingError(b - ((left * blueShare) >> 4));
                    int weightError = (redError * redWeight) + (greenError * greenWeight) + (blueError * blueWeight);
                    int uShift = ((redError * redU) + (greenError * greenU) + (blueError * blueU) - ((u * weightError) >> 8)) >> 2;
                    int vShift = ((redError * redV) + (greenError * greenV) + (blueError * blueV) - ((v * weightError) >> 8)) >> 2;

                    // The first two tests keep the squares from overflowing.
                    if ((uint)(uShift + tolerance) <= (uint)(2 * tolerance)
                        && (uint)(vShift + tolerance) <= (uint)(2 * tolerance)
                        && (uShift * uShift) + (vShift * vShift) <= tolerance * tolerance)
                    {
                        break;
                    }
                }
                while (--left > 0);
                *steps = (byte)left;
            }
        }
    }

    /// <summary>The light that is gained or lost when a level goes to its nearest step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RoundingError(int level) => -(sbyte)level;

    private static int[] MakeReciprocals()
    {
        int[] reciprocals = new int[(SafeWeight >> 9) + 1];
        for (int i = 0; i < reciprocals.Length; i++)
        {
            reciprocals[i] = (1 << 28) / ((i << 9) + 256);
        }

        return reciprocals;
    }
}
