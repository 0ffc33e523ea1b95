namespace Sk68xx;

/// <summary>Reads bits and resets from the levels of a data line, and has each pulse judged as it ends.</summary>
internal sealed class PulseDecoder(ChipTiming timing, PulseJudge judge, Cascade cascade)
{
    private bool _high;
    private double _levelStartNs;
    private double _levelNs;

    // The high of the symbol whose low is under way; 0 if the low follows no symbol.
    private double _symbolHighNs;

    /// <summary>A high this long or longer is a one. It starts midway between the two windows.</summary>
    public double OneFromNs { get; set; } = (timing.ZeroHigh.MaxNs + timing.OneHigh.MinNs) / 2.0;

    public void Feed(bool high, double nanoseconds)
    {
        if (high != _high)
        {
            EndLevel();
            _high = high;
            _levelStartNs += _levelNs;
            _levelNs = 0;
        }

        _levelNs += nanoseconds;
        if (!high && _levelNs > timing.ResetNs)
        {
            EndFrame();
        }
    }

    /// <summary>Latches the frame under way, if there is one, without waiting for a full reset.</summary>
    public void EndFrame()
    {
        if (cascade.BitsInFrame > 0)
        {
            cascade.Latch(_levelStartNs);
        }
    }

    private void EndLevel()
    {
        if (_high)
        {
            EndHigh();
        }
        else if (_symbolHighNs > 0)
        {
            judge.Low(_symbolHighNs >= OneFromNs, _symbolHighNs, _levelNs, _levelStartNs);
        }
    }

    private void EndHigh()
    {
        if (_levelNs >= ChipTiming.LongestLowNs)
        {
            judge.IdleHigh(_levelNs, _levelStartNs);
            _symbolHighNs = cascade.BitsInFrame > 0 ? _symbolHighNs : 0;
            return;
        }

        bool one = _levelNs >= OneFromNs;
        judge.High(one, _levelNs, _levelStartNs);
        _symbolHighNs = _levelNs;
        cascade.Shift(one);
    }
}
