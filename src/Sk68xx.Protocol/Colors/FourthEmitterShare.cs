using System.Runtime.CompilerServices;

namespace Sk68xx;

/// <summary>How much of one RGB channel gives the same light as its part in the fourth emitter. Levels are in 256ths of a step.</summary>
internal readonly struct FourthEmitterShare
{
    private const int ReciprocalBits = 10;
    private const int ShareBits = 12;
    private const int FullLevel = 0xFF00;

    private readonly int _share;
    private readonly uint _reciprocal;
    private readonly uint _unbounded;

    /// <param name="share">
    /// Steps of this channel for each step of the fourth. A yellow lies just outside the RGB triangle, so its share of
    /// blue is a little below zero: blue then sets no bound, and gains what the yellow lacks.
    /// </param>
    public FourthEmitterShare(double share)
    {
        _share = (int)Math.Round(Math.Clamp(share, -1000, 1000) * (1 << ShareBits));
        _reciprocal = _share > 0 ? (uint)Math.Min(ushort.MaxValue, (1 << (ReciprocalBits + ShareBits)) / _share) : 0;
        _unbounded = _share > 0 ? 0u : byte.MaxValue;
    }

    /// <summary>The whole steps of the fourth emitter that fit into a level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StepsWithin(int level) => (int)((((uint)level * _reciprocal) >> (ReciprocalBits + 8)) | _unbounded);

    /// <summary>What is left of a level once the fourth emitter has taken over that many steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Remainder(int level, int steps)
    {
        int left = level - ((steps * _share) >> (ShareBits - 8));
        return left < FullLevel ? left : FullLevel;
    }

    /// <summary>The light that is gained or lost when that remainder goes to its nearest step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RoundingError(int level, int steps) => ((Remainder(level, steps) + 128) & ~0xFF) - level + ((steps * _share) >> (ShareBits - 8));
}
