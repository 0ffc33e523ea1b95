namespace Sk68xx;

/// <summary>Quantizes for 24-bit pixels.</summary>
internal sealed unsafe class Rgb8Quantizer(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
    : EightBitQuantizer(chip, pixels, corrections, power)
{
    public override void Prepare()
    {
        ChannelSums light = ApplyGamma(withFourth: false);
        WhiteBalance balance = Corrections.Balance;
        var balanced = new ChannelSums((uint)(light.Red * balance.Red), (uint)(light.Green * balance.Green), (uint)(light.Blue * balance.Blue), 0);
        ExpectedLoad = Power.Load(balanced) * Corrections.Brightness / 257;
    }

    public override long? LoadIfUnchanged()
    {
        WhiteBalance balance = Corrections.Balance;
        bool uncorrected = Light == Pixels && Corrections.Brightness * balance.Red * balance.Green * balance.Blue == 1;
        return uncorrected && WholeSteps.TrySum(Pixels, out ChannelSums sums) ? Power.Load(sums) : null;
    }

    public override long Quantize(double scale)
    {
        WhiteBalance balance = Corrections.Balance;
        fixed (Rgbw* first = Light)
        fixed (byte* data = Data)
        {
            var source = (ushort*)first;
            uint red = WriteChannel(source, data + RedSlot, Factor(scale * balance.Red));
            uint green = WriteChannel(source + 1, data + GreenSlot, Factor(scale * balance.Green));
            uint blue = WriteChannel(source + 2, data + BlueSlot, Factor(scale * balance.Blue));
            return Power.Load(new ChannelSums(red, green, blue, 0));
        }
    }

    // Mono keeps few variables in registers, so one channel at a time beats three at once.
    private static uint Round(ushort* source, byte* target, int count, uint factor)
    {
        const uint Half = 1 << 23;
        uint sum = 0;
        for (; count >= 4; count -= 4, source += 16, target += 12)
        {
            uint first = ((source[0] * factor) + Half) >> 24;
            uint second = ((source[4] * factor) + Half) >> 24;
            uint third = ((source[8] * factor) + Half) >> 24;
            uint fourth = ((source[12] * factor) + Half) >> 24;
            target[0] = (byte)first;
            target[3] = (byte)second;
            target[6] = (byte)third;
            target[9] = (byte)fourth;
            sum += first + second + third + fourth;
        }

        return sum + RoundFrom(source, target, count, factor, Half, 0);
    }

    private static uint RoundFrom(ushort* source, byte* target, int count, uint factor, uint offset, uint offsetStep)
    {
        uint sum = 0;
        for (; count > 0; count--, source += 4, target += 3)
        {
            sum += *target = (byte)(((*source * factor) + offset) >> 24);
            offset = (offset + offsetStep) & 0xFFFFFF;
        }

        return sum;
    }

    private uint WriteChannel(ushort* source, byte* target, uint factor)
    {
        Dither dither = Corrections.Dither;
        return dither.IsActive
            ? RoundFrom(source, target, Pixels.Length, factor, (uint)dither.FirstOffset << 16, (uint)dither.OffsetStep << 16)
            : Round(source, target, Pixels.Length, factor);
    }
}
