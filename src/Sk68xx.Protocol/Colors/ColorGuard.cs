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

    // From this weight up, half a step of every channel cannot shift a colour by the 0.004 that is promised.
    private const int SafeWeight = 440_000;

    // The tolerance is 0.0036 in u'v', which leaves room for this arithmetic's own error. This is twice that, in 65536ths.
    private const int Tolerance = 472;

    private const int Rows = 256;

    // Division is a slow call on Mono's ARM JIT, so 2^28 over a weight is looked up, by the weight's 512s.
    private static readonly int[] Reciprocals = MakeReciprocals();

    // Each primary's numerators of u' and v', and their denominator, scaled so that the largest denominator is 256.
    private readonly int[] _u = new int[3];
    private readonly int[] _v = new int[3];
    private readonly int[] _weight = new int[3];

    // For each u' in 256ths, a row of four: how far an error in red, green or blue moves it. Then the same for v'.
    private readonly short[] _slopes = new short[2 * Rows * 4];

    public ColorGuard(Chip chip)
    {
        double scale = 256 / Math.Max(Uniform(0).Weight, Math.Max(Uniform(1).Weight, Uniform(2).Weight));
        for (int channel = 0; channel < 3; channel++)
        {
            (double u, double v, double weight) = Uniform(channel);
            (_u[channel], _v[channel], _weight[channel]) = ((int)((u * scale) + 0.5), (int)((v * scale) + 0.5), (int)((weight * scale) + 0.5));
            for (int row = 0; row < Rows; row++)
            {
                double pull = (row + 0.5) / Rows * weight;
                _slopes[(4 * row) + channel] = (short)Math.Round((u - pull) * scale);
                _slopes[(4 * (Rows + row)) + channel] = (short)Math.Round((v - pull) * scale);
            }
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
        (uint redShare, uint greenShare, uint blueShare) = ((uint)mix.Share(0) << 8, (uint)mix.Share(1) << 8, (uint)mix.Share(2) << 8);
        fixed (Rgbw* first = pixels)
        fixed (byte* firstSteps = allSteps)
        fixed (short* slopes = _slopes)
        fixed (int* reciprocals = Reciprocals)
        {
            var light = (ushort*)first;
            for (byte* steps = firstSteps, end = steps + allSteps.Length; steps < end; steps++, light += 4)
            {
                if (*steps == 0)
                {
                    continue;
                }

                uint red = light[0] * redFactor;
                uint green = light[1] * greenFactor;
                uint blue = light[2] * blueFactor;
                if ((red | green | blue) >> 16 < LowestGuardedLevel)
                {
                    continue;
                }

                // Many pictures are mostly one colour.
                if (steps > firstSteps && light[0] == light[-4] && light[1] == light[-3] && light[2] == light[-2] && light[3] == light[-1])
                {
                    *steps = steps[-1];
                    continue;
                }

                int weight = Mix(red, green, blue, redWeight, greenWeight, blueWeight) >> 4;
                if (weight < SafeWeight)
                {
                    int reciprocal = reciprocals[weight >> 9];
                    short* uSlopes = slopes + (4 * (byte)(((Mix(red, green, blue, redU, greenU, blueU) >> 8) * reciprocal) >> 16));
                    short* vSlopes = slopes + (4 * (Rows + (byte)(((Mix(red, green, blue, redV, greenV, blueV) >> 8) * reciprocal) >> 16)));
                    int allowed = Square((weight * Tolerance) >> 16);
                    uint all = *steps;
                    int withAll = SquaredShift(red - (all * redShare), green - (all * greenShare), blue - (all * blueShare), uSlopes, vSlopes);
                    if (withAll > allowed)
                    {
                        *steps = FewerSteps(all, withAll, red, green, blue, redShare, greenShare, blueShare, uSlopes, vSlopes, allowed);
                    }
                }
            }
        }
    }

    private static byte FewerSteps(uint steps, int shift, uint red, uint green, uint blue, uint redShare, uint greenShare, uint blueShare, short* uSlopes, short* vSlopes, int allowed)
    {
        // A colour that rounds too badly even with no steps need only come near to that.
        int withNone = SquaredShift(red, green, blue, uSlopes, vSlopes);
        if (withNone > allowed)
        {
            allowed = withNone > allowed + (allowed >> 2) ? withNone + (withNone >> 1) : withNone;
        }

        while (shift > allowed)
        {
            steps = Fewer(steps);
            shift = SquaredShift(red - (steps * redShare), green - (steps * greenShare), blue - (steps * blueShare), uSlopes, vSlopes);
        }

        return (byte)steps;
    }

    // A white has few steps here, and gives them one by one. A yellow may have a hundred.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Fewer(uint steps) => steps - 1 - (steps >> 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Mix(uint red, uint green, uint blue, int byRed, int byGreen, int byBlue)
    {
        return ((int)(red >> 16) * byRed) + ((int)(green >> 16) * byGreen) + ((int)(blue >> 16) * byBlue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SquaredShift(uint red, uint green, uint blue, short* uSlopes, short* vSlopes)
    {
        int redError = RoundingError(red);
        int greenError = RoundingError(green);
        int blueError = RoundingError(blue);
        return Square(((redError * uSlopes[0]) + (greenError * uSlopes[1]) + (blueError * uSlopes[2])) >> 3)
            + Square(((redError * vSlopes[0]) + (greenError * vSlopes[1]) + (blueError * vSlopes[2])) >> 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Square(int value) => value * value;

    /// <summary>The level that is lost when light goes to its nearest step. The light is in 2^-24ths of a step, just as the quantizer rounds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RoundingError(uint light) => (int)(light << 8) >> 24;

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
