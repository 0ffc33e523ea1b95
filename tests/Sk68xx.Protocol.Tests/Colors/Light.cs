namespace Sk68xx.Tests;

/// <summary>The light of a decoded pixel, summed in XYZ from figures written out here, apart from the library's.</summary>
internal readonly record struct Light(double U, double V, double Luminance)
{
    // x, y and mcd: the CIE locus at 625, 522.5 and 467.5 nm, and the middle of the SKC6812 sheet's intensities.
    private static readonly (double X, double Y, double Mcd)[] Primaries = [(0.7006, 0.2993, 240), (0.0943, 0.8300, 632.5), (0.1298, 0.0489, 180)];

    public static Light OfSkc6812(Rgbw pixel, (double X, double Y, double Mcd) fourth)
    {
        (double x, double y, double z) = (0, 0, 0);
        foreach (((double X, double Y, double Mcd) die, ushort drive) in Primaries.Append(fourth).Zip([pixel.R, pixel.G, pixel.B, pixel.W]))
        {
            double luminance = die.Mcd * drive / 65_535;
            x += luminance * die.X / die.Y;
            y += luminance;
            z += luminance * (1 - die.X - die.Y) / die.Y;
        }

        double divisor = x + (15 * y) + (3 * z);
        return new Light(4 * x / divisor, 9 * y / divisor, y);
    }

    public double DistanceTo(Light other) => double.Hypot(U - other.U, V - other.V);
}
