using System.Runtime.CompilerServices;

namespace Sk68xx;

/// <summary>
/// Finds how much of each pixel's colour the fourth emitter can take over. One of its steps can outshine several of
/// red, so it takes whole steps only, and red, green and blue keep the exact remainder.
/// </summary>
internal sealed unsafe class FourthEmitterMix
{
    /// <summary>The <see cref="Share"/> of a channel that gives one step for each step of the fourth.</summary>
    public const int WholeShare = 1 << 16;

    private const int ReciprocalBits = 10;

    // So many bits are dropped from each room, for the sum of a whole strip to fit 32 bits.
    private const int SumShift = 16 - ReciprocalBits;

    private readonly int[] _shares;

    // For each pixel, the 16-bit light of the fourth emitter that fits into it. It may be more than the emitter has.
    private readonly uint[] _room;

    public FourthEmitterMix(Chip chip, int pixelCount)
    {
        (double red, double green, double blue) = Xyz.Of(chip.Emitters[3]).MixedBy(chip);
        _shares = [Fixed(red), Fixed(green), Fixed(blue)];
        _room = new uint[pixelCount];

        static int Fixed(double share) => (int)(Math.Max(-100, Math.Min(share, 1000)) * WholeShare);
    }

    /// <summary>
    /// How much of red, green or blue gives the same light as its part in one step of the fourth. A yellow lies just
    /// outside the RGB triangle, so its share of blue is a little below zero: blue then sets no bound, and gains what
    /// the yellow lacks.
    /// </summary>
    public int Share(int channel) => _shares[channel];

    /// <summary>Finds the room in each pixel at full level, and returns the sum.</summary>
    public double FindRoom(Rgbw[] light, WhiteBalance balance, bool skipsOwnFourth)
    {
        fixed (Rgbw* pixels = light)
        fixed (uint* room = _room)
        {
            // A channel that sets no bound is stood in for by one that does.
            int bounding = _shares[0] > 0 ? 0 : _shares[1] > 0 ? 1 : 2;
            int green = _shares[1] > 0 ? 1 : bounding;
            int blue = _shares[2] > 0 ? 2 : bounding;
            uint sum = Least(
                (ushort*)pixels + bounding, room, room + _room.Length, Reciprocal(bounding), green - bounding, Reciprocal(green), blue - bounding, Reciprocal(blue), skipsOwnFourth ? 3 - bounding : 0);
            return (double)sum * (1 << SumShift);
        }

        uint Reciprocal(int channel) => (uint)(int)Math.Min(ushort.MaxValue, balance[channel] * (WholeShare << ReciprocalBits) / _shares[channel]);
    }

    /// <summary>Gives each pixel the whole steps that fit into it, once its light is multiplied by a factor and shifted down by 24 bits.</summary>
    public void StepsWithin(uint factor, byte[] steps)
    {
        fixed (uint* room = _room)
        fixed (byte* target = steps)
        {
            Scale(room, target, target + _room.Length, factor, full: uint.MaxValue / Math.Max(1, factor));
        }
    }

    private static uint Least(ushort* light, uint* room, uint* end, uint reciprocal, int second, uint secondReciprocal, int third, uint thirdReciprocal, int ownFourth)
    {
        uint sum = 0;
        for (; room < end; room++, light += 4)
        {
            uint least = 0;
            if (ownFourth == 0 || light[ownFourth] == 0)
            {
                least = *light * reciprocal;
                least = Lesser(least, light[second] * secondReciprocal);
                least = Lesser(least, light[third] * thirdReciprocal);
            }

            *room = least >> ReciprocalBits;
            sum += least >> (ReciprocalBits + SumShift);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Lesser(uint a, uint b) => a < b ? a : b;

    private static void Scale(uint* room, byte* steps, byte* end, uint factor, uint full)
    {
        for (; steps < end; steps++, room++)
        {
            *steps = (byte)((*room * factor) >> 24);
            if (*room > full)
            {
                *steps = byte.MaxValue;
            }
        }
    }
}
