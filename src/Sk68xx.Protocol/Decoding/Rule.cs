namespace Sk68xx;

/// <summary>A rule of the datasheet that a signal can break.</summary>
public enum Rule
{
    /// <summary>A zero's high is outside T0H.</summary>
    ZeroHigh,

    /// <summary>A zero's low is shorter than T0L.</summary>
    ZeroLow,

    /// <summary>A one's high is outside T1H.</summary>
    OneHigh,

    /// <summary>A one's low is shorter than T1L.</summary>
    OneLow,

    /// <summary>A symbol is shorter than the least period.</summary>
    ShortSymbol,

    /// <summary>A low is too long for the inside of a frame (20 µs) and too short for a reset.</summary>
    ShortReset,

    /// <summary>The line stayed high for 20 µs or more.</summary>
    IdleHigh,

    /// <summary>A frame ended partway through a pixel.</summary>
    PartialPixel,

    /// <summary>A frame for SK9810 ended without its gain word.</summary>
    MissingGain,

    /// <summary>A gain level is above 4, where SK9810 may overheat.</summary>
    HighGain,
}
