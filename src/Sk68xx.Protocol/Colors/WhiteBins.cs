namespace Sk68xx;

/// <summary>The white bins in section 18 of the SKC6812 datasheet.</summary>
internal static class WhiteBins
{
    // Four corners each, as x and y in ten-thousandths.
    private static readonly (string Family, string Name, int[] Corners)[] Bins =
    [
        ("BW", "BW-A", [2928, 2822, 2802, 2895, 2885, 3007, 3011, 2934]),
        ("BW", "BW-B", [3011, 2934, 2885, 3007, 3020, 3189, 3147, 3116]),
        ("BW", "BW-C", [3147, 3116, 3020, 3189, 3186, 3412, 3313, 3339]),
        ("BW", "BW-D", [3313, 3339, 3186, 3412, 3326, 3600, 3449, 3522]),
        ("NW", "NA-A", [3651, 3524, 3531, 3600, 3602, 3679, 3722, 3603]),
        ("NW", "NB-A", [3722, 3603, 3602, 3679, 3659, 3743, 3779, 3667]),
        ("NW", "NC-A", [3779, 3667, 3659, 3743, 3716, 3807, 3836, 3730]),
        ("NW", "ND-A", [3836, 3730, 3716, 3807, 3773, 3871, 3893, 3794]),
        ("NW", "NE-A", [3893, 3794, 3773, 3871, 3844, 3949, 3963, 3873]),
        ("WS", "K1-A", [4344, 4032, 4221, 3984, 4147, 3814, 4260, 3853]),
        ("WS", "K2-A", [4430, 4212, 4299, 4165, 4221, 3984, 4344, 4032]),
        ("WS", "K3-A", [4562, 4260, 4430, 4212, 4344, 4032, 4465, 4071]),
        ("WS", "K4-A", [4465, 4071, 4344, 4032, 4260, 3853, 4373, 3893]),
        ("WS", "L1-A", [4586, 4103, 4465, 4071, 4373, 3893, 4483, 3918]),
        ("WS", "L2-A", [4687, 4289, 4562, 4260, 4465, 4071, 4586, 4103]),
    ];

    public static Chromaticity Centre(string name)
    {
        string wanted = name.Trim().ToUpperInvariant();
        int[] corners = [.. Bins.Where(bin => bin.Family == wanted || bin.Name == wanted).SelectMany(bin => bin.Corners)];
        if (corners.Length == 0)
        {
            string bins = string.Join(", ", Bins.Select(bin => bin.Name));
            throw new ArgumentException($"There is no white bin called '{name}'. Use a family (BW, NW, WS) or one of {bins}.", nameof(name));
        }

        double x = corners.Where((_, i) => i % 2 == 0).Average();
        double y = corners.Where((_, i) => i % 2 == 1).Average();
        return new Chromaticity(x / 10_000, y / 10_000);
    }
}
