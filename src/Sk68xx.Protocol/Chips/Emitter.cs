namespace Sk68xx;

/// <summary>One LED die at full drive.</summary>
public sealed class Emitter
{
    /// <summary>Describes a die.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The intensity or current is not a positive number.</exception>
    public Emitter(Chromaticity chromaticity, double millicandela, double milliamps)
    {
        Chromaticity = Guard.NotNull(chromaticity, nameof(chromaticity));
        Millicandela = Guard.InRange(millicandela, 1, 100_000, nameof(millicandela));
        Milliamps = Guard.InRange(milliamps, 0.01, 1000, nameof(milliamps));
    }

    /// <summary>Its colour.</summary>
    public Chromaticity Chromaticity { get; }

    /// <summary>Its luminous intensity. For the built-in parts, the middle of the datasheet's range.</summary>
    public double Millicandela { get; }

    /// <summary>The current it draws. For a chip with a gain word, at level 16.</summary>
    public double Milliamps { get; }
}
