namespace Sk68xx;

/// <summary>A light as CIE tristimulus values, which add when lights mix.</summary>
internal readonly struct Xyz(Chromaticity chromaticity, double luminance)
{
    private readonly double _x = luminance * chromaticity.X / chromaticity.Y;
    private readonly double _y = luminance;
    private readonly double _z = luminance * (1 - chromaticity.X - chromaticity.Y) / chromaticity.Y;

    /// <summary>The terms of CIE 1976, which also add: u' is U over Weight, and v' is V over Weight.</summary>
    public (double U, double V, double Weight) Uniform => (4 * _x, 9 * _y, _x + (15 * _y) + (3 * _z));

    public static Xyz Of(Emitter emitter) => new(emitter.Chromaticity, emitter.Millicandela);

    /// <summary>How hard to drive a chip's red, green and blue to make this light. Negative means out of their reach.</summary>
    public (double Red, double Green, double Blue) MixedBy(Chip chip)
    {
        return MixedFrom(Of(chip.Emitters[0]), Of(chip.Emitters[1]), Of(chip.Emitters[2]));
    }

    /// <summary>How much of each of three lights adds up to this one, by Cramer's rule.</summary>
    public (double Red, double Green, double Blue) MixedFrom(Xyz red, Xyz green, Xyz blue)
    {
        double whole = Determinant(red, green, blue);
        if (Math.Abs(whole) < 1e-9)
        {
            throw new ArgumentException("The red, green and blue emitters must be three different colours.");
        }

        return (Determinant(this, green, blue) / whole, Determinant(red, this, blue) / whole, Determinant(red, green, this) / whole);
    }

    private static double Determinant(Xyz a, Xyz b, Xyz c)
    {
        return (a._x * ((b._y * c._z) - (b._z * c._y)))
            - (b._x * ((a._y * c._z) - (a._z * c._y)))
            + (c._x * ((a._y * b._z) - (a._z * b._y)));
    }
}
