namespace Sk68xx;

/// <summary>What a <see cref="Strip"/> must know from the start. Everything else is a property of the strip.</summary>
public sealed class StripOptions
{
    /// <summary>Lets <see cref="Strip.Gain"/> go above level 4, where the maker warns that SK9810 may overheat.</summary>
    public bool AcceptHeatRiskAboveGainLevel4 { get; set; }

    /// <summary>The time since any fixed moment, for measuring the frame rate. Null means the system's clock.</summary>
    public Func<TimeSpan>? Clock { get; set; }
}
