namespace Sk68xx.Cli;

/// <summary>
/// Plays a signal to the virtual strip's decoder and chain. It adds what a capture needs and a chip does not do: it
/// ends frames where the sender meant to, even against the datasheet, and sets aside those that the capture cuts.
/// </summary>
internal sealed class Examiner
{
    /// <summary>The reset that older parts of this family ask for. A shorter pause is taken for a stall inside a frame.</summary>
    public const double FrameGapNs = 50_000;

    private const int MostPixels = ushort.MaxValue;

    private readonly Findings _findings;
    private readonly Action<Frame>? _onFrame;
    private readonly Cascade _cascade;
    private readonly PulseDecoder _decoder;
    private readonly PixelFormat _format;
    private double _nowNs;
    private double _frameStartNs;

    private Examiner(Signal signal, Chip chip, double supplyVolts, Action<Frame>? onFrame)
    {
        _findings = new Findings(signal, chip, supplyVolts);
        _onFrame = onFrame;
        _format = chip.Format;
        _cascade = new Cascade(_format, MostPixels, _findings.Violations, OnLatched) { MissedStart = !signal.IsRaw };
        var judge = new PulseJudge(chip.Timing, _findings.Violations) { SampleNs = signal.SampleNs, Measured = _findings.Add };
        _decoder = new PulseDecoder(chip.Timing, judge, _cascade);
        _decoder.OneFromNs = signal.Survey.OneFromNs(_decoder.OneFromNs, chip.Timing, signal.SampleNs);
    }

    public static Findings Examine(Signal signal, Chip chip, double supplyVolts, Action<Frame>? onFrame = null)
    {
        var examiner = new Examiner(signal, chip, supplyVolts, onFrame);
        signal.Play(examiner.Take);
        return examiner._findings;
    }

    private void Take(Pulse pulse)
    {
        // A pulse is judged when the next begins, so what breaks a rule now is the symbol before.
        long frame = _cascade.MissedStart ? -1 : _findings.FrameCount;
        long bit = Math.Max(0, _cascade.BitsInFrame - (pulse.High ? 1 : 0));
        bool idles = pulse.High ? pulse.Ns >= ChipTiming.LongestLowNs : pulse.Ns > FrameGapNs;
        bool isCutBit = pulse.High && !idles && (pulse.IsFirst || pulse.IsLast) && !_findings.Signal.IsRaw;
        if (pulse.High && _cascade.BitsInFrame == 0)
        {
            _frameStartNs = _nowNs;
        }

        _decoder.Feed(pulse.High && !isCutBit, pulse.Ns);
        _nowNs += pulse.Ns;
        if (idles)
        {
            _decoder.EndFrame();
            _cascade.MissedStart = false;
        }

        if (pulse.IsLast)
        {
            Finish(pulse);
        }

        _findings.PlaceNewViolations(frame, bit / _format.BitsPerPixel);
    }

    private void Finish(Pulse last)
    {
        _decoder.Feed(high: false, 0);
        long bits = _cascade.BitsInFrame;
        if (_findings.Signal.IsRaw)
        {
            FinishBytes(last.High ? 0 : last.Ns);
        }
        else if (last is { High: false, Ns: 0 } && Findings.Fits(_format, bits) && bits >= _findings.MostBits)
        {
            // Some exports list only changes, and so leave out the last low, however long it was.
            _decoder.EndFrame();
        }
        else if (bits > 0)
        {
            _findings.PartialFrames.Add(new PartialFrame(_frameStartNs, bits, _cascade.MissedStart, CutAtEnd: true));
        }
    }

    // The line may rest for any time after the last byte, so a short low there is remarked on and is no fault.
    private void FinishBytes(double lastLowNs)
    {
        _decoder.EndFrame();
        if (lastLowNs > _findings.Chip.Timing.ResetNs)
        {
            _decoder.Feed(high: true, 0);
        }
        else
        {
            _findings.ShortLastLowNs = lastLowNs;
        }
    }

    private void OnLatched()
    {
        long bits = _cascade.BitsInLastFrame;
        if (_cascade.MissedStart)
        {
            _findings.PartialFrames.Add(new PartialFrame(_frameStartNs, bits, CutAtStart: true, CutAtEnd: false));
            return;
        }

        var pixels = new ArraySegment<Rgbw>(_cascade.Pixels, 0, (int)Math.Min(_cascade.PixelsInLastFrame, MostPixels));
        var frame = new Frame(_frameStartNs, bits, pixels, bits % _format.BitsPerPixel == Cascade.GainBits ? _cascade.Gain : null);
        _findings.Add(frame);
        _onFrame?.Invoke(frame);
    }
}
