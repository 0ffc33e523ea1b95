using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>A warning that every packet could cause, and that is logged at most once a minute.</summary>
internal sealed class Complaint(LightingApp app)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(1);

    private TimeSpan _quietUntil;

    /// <summary>Ask before building the message, which allocates.</summary>
    public bool IsDue => app.Clock.Now >= _quietUntil;

    public void Make(string message)
    {
        if (IsDue)
        {
            _quietUntil = app.Clock.Now + Interval;
            app.Log.Warn(message);
        }
    }
}
