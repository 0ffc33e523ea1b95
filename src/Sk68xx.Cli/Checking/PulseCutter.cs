namespace Sk68xx.Cli;

/// <summary>Turns the levels of one line into its pulses.</summary>
internal sealed class PulseCutter(double tickNs, Action<Pulse> onPulse)
{
    private bool _high;
    private long _since;

    public void Set(long tick, bool high)
    {
        if (high == _high)
        {
            return;
        }

        if (tick > _since)
        {
            Cut(tick, isLast: false);
        }

        (_high, _since) = (high, tick);
    }

    public void End(long tick) => Cut(tick, isLast: true);

    private void Cut(long tick, bool isLast) => onPulse(new Pulse(_high, (tick - _since) * tickNs, IsFirst: _since == 0, isLast));
}
