namespace Sk68xx;

/// <summary>
/// Quantizes for 32-bit pixels. One step of a white emitter outshines several of red, so the fourth channel takes
/// whole steps only, and red, green and blue keep the exact remainder.
/// </summary>
internal sealed unsafe class Rgbw8Quantizer : EightBitQuantizer
{
    private readonly int _fourthSlot;
    private readonly FourthEmitterShare _red;
    private readonly FourthEmitterShare _green;
    private readonly FourthEmitterShare _blue;

    public Rgbw8Quantizer(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
        : base(chip, pixels, corrections, power)
    {
        _fourthSlot = chip.Format.SlotOf(3);
        (double red, double green, double blue) = Xyz.Of(chip.Emitters[3]).MixedBy(chip);
        _red = new FourthEmitterShare(red);
        _green = new FourthEmitterShare(green);
        _blue = new FourthEmitterShare(blue);
    }

    public override void Prepare() => ApplyGamma(withFourth: true);

    public override long Quantize(double scale)
    {
        uint redFactor = Factor(scale * Corrections.Balance.Red);
        uint greenFactor = Factor(scale * Corrections.Balance.Green);
        uint blueFactor = Factor(scale * Corrections.Balance.Blue);
        uint fourthFactor = Factor(scale * Corrections.Balance.Fourth);
        int offset = Corrections.Dither.FirstOffset;
        int offsetStep = Corrections.Dither.OffsetStep;
        FourthChannelMode mode = Corrections.FourthChannel;
        (uint red, uint green, uint blue, uint fourth) = (0, 0, 0, 0);

        fixed (Rgbw* first = Light)
        fixed (byte* data = Data)
        {
            byte* target = data;
            var end = (ushort*)(first + Pixels.Length);
            for (var source = (ushort*)first; source < end; source += 4, target += 4)
            {
                // In 256ths of a step.
                int r = (int)((source[0] * redFactor) >> 16);
                int g = (int)((source[1] * greenFactor) >> 16);
                int b = (int)((source[2] * blueFactor) >> 16);
                int w = (int)((source[3] * fourthFactor) >> 16);

                if (mode == FourthChannelMode.Brighter || (mode == FourthChannelMode.Accurate && source[3] == 0))
                {
                    int steps = Math.Min(Math.Min(_red.StepsWithin(r), _green.StepsWithin(g)), Math.Min(_blue.StepsWithin(b), byte.MaxValue));
                    w = Math.Max(w, steps << 8);
                    if (mode == FourthChannelMode.Accurate)
                    {
                        r = _red.Remainder(r, steps);
                        g = _green.Remainder(g, steps);
                        b = _blue.Remainder(b, steps);
                    }
                }

                red += target[RedSlot] = (byte)((r + offset) >> 8);
                green += target[GreenSlot] = (byte)((g + offset) >> 8);
                blue += target[BlueSlot] = (byte)((b + offset) >> 8);
                fourth += target[_fourthSlot] = (byte)((w + offset) >> 8);
                offset = (offset + offsetStep) & 0xFF;
            }
        }

        return Power.Load(new ChannelSums(red, green, blue, fourth));
    }
}
