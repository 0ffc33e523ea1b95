namespace Sk68xx;

/// <summary>What the 24 and 32-bit formats share. Their arithmetic fits 32 bits, the width of the board's core.</summary>
internal abstract class EightBitQuantizer(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
    : Quantizer(chip, pixels, corrections, power)
{
    // 257 times this is 2^24 + 1, so a value times it, shifted down by 24 bits, is its 8-bit step.
    private const int FullFactor = 65_281;

    private readonly Rgbw[] _afterGamma = new Rgbw[pixels.Length];

    /// <summary>The pixels as linear light.</summary>
    protected Rgbw[] Light => Corrections.Curve == GammaCurve.Linear ? Pixels : _afterGamma;

    /// <summary>Fills <see cref="Light"/>. The sums are all 0 where there was nothing to do.</summary>
    protected ChannelSums ApplyGamma(bool withFourth) => Light == Pixels ? default : Corrections.Curve.Apply(Pixels, _afterGamma, withFourth);

    protected uint Factor(double share) => (uint)((share * Corrections.Brightness * FullFactor) + 0.5);
}
