namespace Sk68xx;

/// <summary>The share of its light that each channel keeps, from 0 to 1.</summary>
public sealed class WhiteBalance
{
    /// <summary>Creates a balance. <paramref name="fourth"/> scales the W that you set yourself.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A share is not from 0 to 1.</exception>
    public WhiteBalance(double red, double green, double blue, double fourth = 1)
    {
        Red = Guard.InRange(red, 0, 1, nameof(red));
        Green = Guard.InRange(green, 0, 1, nameof(green));
        Blue = Guard.InRange(blue, 0, 1, nameof(blue));
        Fourth = Guard.InRange(fourth, 0, 1, nameof(fourth));
    }

    /// <summary>Leaves every channel as it is.</summary>
    public static WhiteBalance None { get; } = new(1, 1, 1);

    /// <summary>Red's share.</summary>
    public double Red { get; }

    /// <summary>Green's share.</summary>
    public double Green { get; }

    /// <summary>Blue's share.</summary>
    public double Blue { get; }

    /// <summary>The fourth channel's share.</summary>
    public double Fourth { get; }

    internal double this[int channel] => channel == 0 ? Red : channel == 1 ? Green : channel == 2 ? Blue : Fourth;

    /// <summary>The balance that makes equal red, green and blue come out as daylight white (D65), by a part's figures.</summary>
    public static WhiteBalance For(Chip chip)
    {
        var daylight = new Xyz(new Chromaticity(0.3127, 0.3290), 1);
        (double red, double green, double blue) = daylight.MixedBy(Guard.NotNull(chip, nameof(chip)));
        double peak = Math.Max(red, Math.Max(green, blue));
        return new WhiteBalance(red / peak, green / peak, blue / peak);
    }
}
