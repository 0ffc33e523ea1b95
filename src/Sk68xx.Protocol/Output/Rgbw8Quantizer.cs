namespace Sk68xx;

/// <summary>Quantizes for 32-bit pixels, and lights the fourth emitter.</summary>
internal sealed unsafe class Rgbw8Quantizer(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
    : EightBitQuantizer(chip, pixels, corrections, power)
{
    private readonly int _fourthSlot = chip.Format.SlotOf(3);
    private readonly FourthEmitterMix _mix = new(chip);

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
        FourthEmitterMix mix = _mix;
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

                if (mode == FourthChannelMode.Accurate && source[3] == 0)
                {
                    int steps = mix.StepsKeepingColor(r, g, b);
                    r = mix.Red.Remainder(r, steps);
                    g = mix.Green.Remainder(g, steps);
                    b = mix.Blue.Remainder(b, steps);
                    w = steps << 8;
                }
                else if (mode == FourthChannelMode.Brighter)
                {
                    w = Math.Max(w, mix.StepsWithin(r, g, b) << 8);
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
