namespace Sk68xx.Benchmarks;

/// <summary>Decodes every write to the strip, and counts the streamed frames that it shows and those that are torn.</summary>
internal sealed class FrameJudge(TimingPlan plan) : IStripOutput
{
    private readonly VirtualStrip _leds = new(plan.Chip, NumberedFrames.Pixels, plan.ClockHz);
    private int _latest = -1;

    /// <summary>While false, the effects may have the strip.</summary>
    public bool IsJudging { get; set; }

    public int Shown { get; private set; }

    /// <summary>Frames that were mixed, older than the one before, or not from the stream at all.</summary>
    public int Torn { get; private set; }

    public void Write(ReadOnlySpan<byte> frame)
    {
        _leds.Write(frame);
        int? number = NumberedFrames.NumberOf(_leds.Pixels);
        if (!IsJudging)
        {
            return;
        }

        if (number is null || number < _latest)
        {
            Torn++;
        }
        else if (number > _latest)
        {
            _latest = number.Value;
            Shown++;
        }
    }
}
