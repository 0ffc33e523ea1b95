namespace Sk68xx.Lighting;

/// <summary>An effect's own time. A change of speed alters its rate from that moment on, so the picture does not jump.</summary>
internal readonly struct EffectClock
{
    private const double TicksPerMicrosecond = 10;

    private readonly TimeSpan _since;
    private readonly long _timeThen;
    private readonly double _rate;

    private EffectClock(TimeSpan since, long timeThen, byte speed)
    {
        _since = since;
        _timeThen = timeThen;

        // From an eighth of the middle speed to eight times it, in even ratios.
        _rate = Math.Pow(8, (speed - 128) / 128.0);
    }

    public static EffectClock Start(TimeSpan now, byte speed) => new(now, 0, speed);

    public EffectClock WithSpeed(TimeSpan now, byte speed) => new(now, TimeAt(now), speed);

    public long TimeAt(TimeSpan now) => _timeThen + (long)((now - _since).Ticks / TicksPerMicrosecond * _rate);
}
