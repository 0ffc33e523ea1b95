namespace Sk68xx;

/// <summary>Whether an 8-bit part alternates between two steps to show the levels between them.</summary>
public enum DitherMode
{
    /// <summary>Only while frames really go out at 100 a second or more, where the alternation is too quick to see.</summary>
    Auto,

    /// <summary>On every frame.</summary>
    On,

    /// <summary>Never: each channel goes to its nearest step.</summary>
    Off,
}
