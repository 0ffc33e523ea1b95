namespace Sk68xx.Lighting;

/// <summary>Tells clicks, multiple clicks and holds apart, for one button.</summary>
/// <param name="clicks">What one, two, three clicks do. With only one entry, a click acts without waiting for more.</param>
/// <param name="hold">What holding does, once. Null makes the button act as it goes down, and repeat while held.</param>
internal sealed class GestureReader(Action[] clicks, Action? hold)
{
    private static readonly TimeSpan HoldAfter = TimeSpan.FromMilliseconds(700);
    private static readonly TimeSpan RepeatAfter = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan RepeatEvery = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan ClickGap = TimeSpan.FromMilliseconds(350);

    private bool _down;
    private int _clicks;

    /// <summary>When something happens unless the button moves first.</summary>
    public TimeSpan? DueAt { get; private set; }

    public void Set(bool down, TimeSpan now)
    {
        Advance(now);
        if (down == _down)
        {
            return;
        }

        _down = down;
        if (hold is null)
        {
            DueAt = down ? now + RepeatAfter : null;
            if (down)
            {
                clicks[0]();
            }
        }
        else if (down)
        {
            _clicks++;
            DueAt = now + HoldAfter;
        }
        else if (_clicks > 0)
        {
            DueAt = _clicks < clicks.Length ? now + ClickGap : now;
            Advance(now);
        }
    }

    public void Advance(TimeSpan now)
    {
        if (DueAt is null || now < DueAt)
        {
            return;
        }

        Action action = hold is null ? clicks[0] : _down ? hold : clicks[_clicks - 1];
        DueAt = hold is null ? now + RepeatEvery : null;
        _clicks = 0;
        action();
    }
}
