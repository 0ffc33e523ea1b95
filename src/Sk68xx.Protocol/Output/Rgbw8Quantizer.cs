namespace Sk68xx;

/// <summary>Quantizes for 32-bit pixels, and lights the fourth emitter.</summary>
internal sealed unsafe class Rgbw8Quantizer(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
    : EightBitQuantizer(chip, pixels, corrections, power)
{
    private const int Fourth = 3;

    private readonly FourthEmitterMix _mix = new(chip, pixels.Length);
    private readonly ColorGuard _guard = new(chip);
    private readonly byte[] _steps = new byte[pixels.Length];

    public override void Prepare(bool measure)
    {
        FullLoad = PrepareChannel(0, measure) + PrepareChannel(1, measure) + PrepareChannel(2, measure) + PrepareChannel(Fourth, measure);
        if (Corrections.FourthChannel == FourthChannelMode.Manual)
        {
            return;
        }

        bool replaces = Corrections.FourthChannel == FourthChannelMode.Accurate;
        double steps = _mix.FindRoom(Light, Corrections.Balance, skipsOwnFourth: replaces) / LightPerStep;
        FullLoad += steps * Power.Microamps(Fourth);
        for (int channel = 0; replaces && channel < Fourth; channel++)
        {
            FullLoad -= steps * _mix.Share(channel) / FourthEmitterMix.WholeShare * Power.Microamps(channel);
        }
    }

    protected override ChannelSums Round(double level)
    {
        uint fourth = RoundChannel(Fourth, level);
        if (Corrections.FourthChannel != FourthChannelMode.Manual)
        {
            _mix.StepsWithin(Factor(level), _steps);
            if (Corrections.FourthChannel == FourthChannelMode.Accurate)
            {
                WhiteBalance balance = Corrections.Balance;
                _guard.GiveBackSteps(Light, Factor(level * balance.Red), Factor(level * balance.Green), Factor(level * balance.Blue), _mix, _steps);
                return new ChannelSums(RoundRemainder(0, level), RoundRemainder(1, level), RoundRemainder(2, level), RaiseFourth());
            }

            fourth = RaiseFourth();
        }

        return new ChannelSums(RoundChannel(0, level), RoundChannel(1, level), RoundChannel(2, level), fourth);
    }

    private static uint Raise(byte* target, byte* steps, byte* end)
    {
        uint sum = 0;
        for (; steps < end; steps++, target += 4)
        {
            if (*steps > *target)
            {
                *target = *steps;
            }

            sum += *target;
        }

        return sum;
    }

    /// <summary>Gives the fourth emitter its steps, where the pixel's own W is not more.</summary>
    private uint RaiseFourth()
    {
        fixed (byte* target = &Data[Slots[Fourth]], steps = _steps)
        {
            return Raise(target, steps, steps + _steps.Length);
        }
    }

    private uint RoundRemainder(int channel, double level)
    {
        Dither dither = Corrections.Dither;
        uint factor = Factor(level * Corrections.Balance[channel]);
        fixed (Rgbw* light = Light)
        fixed (byte* target = &Data[Slots[channel]], steps = _steps)
        {
            return ChannelLoops.RoundRemainder((ushort*)light + channel, target, steps, _steps.Length, factor, _mix.Share(channel), dither.FirstOffset << 8, dither.OffsetStep << 8);
        }
    }
}
