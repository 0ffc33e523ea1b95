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

    public override long Quantize(double scale)
    {
        uint redFactor = Factor(scale * Corrections.Balance.Red);
        uint greenFactor = Factor(scale * Corrections.Balance.Green);
        uint blueFactor = Factor(scale * Corrections.Balance.Blue);
        uint offset = (uint)Corrections.Dither.FirstOffset << 16;
        uint offsetStep = (uint)Corrections.Dither.OffsetStep << 16;
        (int redSlot, int greenSlot, int blueSlot) = (RedSlot, GreenSlot, BlueSlot);
        (uint red, uint green, uint blue) = (0, 0, 0);

        fixed (Rgbw* first = Light)
        fixed (byte* data = Data)
        {
            byte* target = data;
            var end = (ushort*)(first + Pixels.Length);
            for (var source = (ushort*)first; source < end; source += 4, target += 3)
            {
                red += target[redSlot] = (byte)(((source[0] * redFactor) + offset) >> 24);
                green += target[greenSlot] = (byte)(((source[1] * greenFactor) + offset) >> 24);
                blue += target[blueSlot] = (byte)(((source[2] * blueFactor) + offset) >> 24);
                offset = (offset + offsetStep) & 0xFFFFFF;
            }
        }

        return Power.Load(new ChannelSums(red, green, blue, 0));
    }
}
