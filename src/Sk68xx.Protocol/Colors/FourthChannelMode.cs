namespace Sk68xx;

/// <summary>What lights the white, yellow or amber emitter.</summary>
public enum FourthChannelMode
{
    /// <summary>
    /// As much of each colour as fits moves from red, green and blue to the fourth emitter, keeping its chromaticity
    /// and luminance. A pixel that sets its own W is left as it is.
    /// </summary>
    Accurate,

    /// <summary>The fourth emitter lights as much as that, and red, green and blue stay on: more light, tinted towards it.</summary>
    Brighter,

    /// <summary>Only a pixel's own W.</summary>
    Manual,
}
