namespace Sk68xx.Cli;

/// <summary>Turns one channel's volts into edges, each timed where the straight line between two samples crosses the middle of the swing.</summary>
internal sealed class EdgeFinder(Levels levels, Action<long, bool> onEdge)
{
    // An edge counts once the line is this share of the swing past the middle, so that ringing and noise make none.
    private const double Hysteresis = 0.15;

    // Only for naming the level of a line that never moves.
    private const double SteadyHighVolts = 1.5;

    private readonly double _middle = levels.Swing > 0 ? levels.Middle : SteadyHighVolts;
    private (long Tick, double Volts)? _last;
    private long _crossedAt;
    private bool _high;

    public void Add(long tick, double volts)
    {
        if (_last is not var (lastTick, lastVolts))
        {
            _high = (levels.Swing > 0 ? volts : levels.High) >= _middle;
            onEdge(0, _high);
        }
        else if (levels.Swing > 0)
        {
            if (volts >= _middle != lastVolts >= _middle)
            {
                _crossedAt = lastTick + (long)((tick - lastTick) * ((_middle - lastVolts) / (volts - lastVolts)));
            }

            if ((_high ? _middle - volts : volts - _middle) > Hysteresis * levels.Swing)
            {
                _high = !_high;
                onEdge(_crossedAt, _high);
            }
        }

        _last = (tick, volts);
    }
}
