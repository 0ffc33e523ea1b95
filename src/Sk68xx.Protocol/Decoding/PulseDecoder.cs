namespace Sk68xx;

/// <summary>Reads bits and resets from the levels of a data line, and judges each pulse against a timing table.</summary>
internal sealed class PulseDecoder(ChipTiming timing, ViolationLog violations, Cascade cascade)
{
    // Far below any real timing, and far above the error of adding up pulses in floating point.
    private const double ToleranceNs = 1e-6;

    private readonly double _oneFromNs = (timing.ZeroHigh.MaxNs + timing.OneHigh.MinNs) / 2.0;
    private bool _high;
    private double _levelStartNs;
    private double _levelNs;

    // The high of the symbol whose low is under way; 0 once a reset has ended the frame.
    private double _symbolHighNs;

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
        if (!high && _symbolHighNs > 0 && _levelNs > timing.ResetNs)
        {
            _symbolHighNs = 0;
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
            EndLow();
        }
    }

    private void EndHigh()
    {
        if (_levelNs >= ChipTiming.LongestLowNs)
        {
            violations.Add(Rule.IdleHigh, _levelStartNs);
            return;
        }

        bool one = _levelNs >= _oneFromNs;
        TimeWindow window = one ? timing.OneHigh : timing.ZeroHigh;
        if (_levelNs < window.MinNs - ToleranceNs || _levelNs > window.MaxNs + ToleranceNs)
        {
            violations.Add(one ? Rule.OneHigh : Rule.ZeroHigh, _levelStartNs);
        }

        _symbolHighNs = _levelNs;
        cascade.Shift(one);
    }

    // Some tables put a maximum on the lows, but the notes beneath them allow any low under 20 µs.
    private void EndLow()
    {
        bool one = _symbolHighNs >= _oneFromNs;
        if (_levelNs >= ChipTiming.LongestLowNs)
        {
            violations.Add(Rule.ShortReset, _levelStartNs);
        }
        else if (_levelNs < (one ? timing.OneLow : timing.ZeroLow).MinNs - ToleranceNs)
        {
            violations.Add(one ? Rule.OneLow : Rule.ZeroLow, _levelStartNs);
        }

        if (_symbolHighNs + _levelNs < timing.MinSymbolNs - ToleranceNs)
        {
            violations.Add(Rule.ShortSymbol, _levelStartNs - _symbolHighNs);
        }
    }
}
