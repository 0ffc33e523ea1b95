namespace Sk68xx;

/// <summary>The white bins in section 18 of the SKC6812 datasheet.</summary>
internal static class WhiteBins
{
    // Four corners each, as x and y in ten-thousandths.
    private static readonly Bin[] Bins =
    [
        new("BW", "BW-A", [2928, 2822, 2802, 2895, 2885, 3007, 3011, 2934]),
        new("BW", "BW-B", [3011, 2934, 2885, 3007, 3020, 3189, 3147, 3116]),
        new("BW", "BW-C", [3147, 3116, 3020, 3189, 3186, 3412, 3313, 3339]),
        new("BW", "BW-D", [3313, 3339, 3186, 3412, 3326, 3600, 3449, 3522]),
        new("NW", "NA-A", [3651, 3524, 3531, 3600, 3602, 3679, 3722, 3603]),
        new("NW", "NB-A", [3722, 3603, 3602, 3679, 3659, 3743, 3779, 3667]),
        new("NW", "NC-A", [3779, 3667, 3659, 3743, 3716, 3807, 3836, 3730]),
        new("NW", "ND-A", [3836, 3730, 3716, 3807, 3773, 3871, 3893, 3794]),
        new("NW", "NE-A", [3893, 3794, 3773, 3871, 3844, 3949, 3963, 3873]),
        new("WS", "K1-A", [4344, 4032, 4221, 3984, 4147, 3814, 4260, 3853]),
        new("WS", "K2-A", [4430, 4212, 4299, 4165, 4221, 3984, 4344, 4032]),
        new("WS", "K3-A", [4562, 4260, 4430, 4212, 4344, 4032, 4465, 4071]),
        new("WS", "K4-A", [4465, 4071, 4344, 4032, 4260, 3853, 4373, 3893]),
        new("WS", "L1-A", [4586, 4103, 4465, 4071, 4373, 3893, 4483, 3918]),
        new("WS", "L2-A", [4687, 4289, 4562, 4260, 4465, 4071, 4586, 4103]),
    ];

    /// <param name="name">A bin or a family, in capitals.</param>
    /// <returns>The mean of its corners, or null if there is no such name.</returns>
    public static Chromaticity? Centre(string name)
    {
        int x = 0;
        int y = 0;
        int count = 0;
        foreach (Bin bin in Bins)
        {
            for (int i = 0; i < bin.Corners.Length && (bin.Family == name || bin.Name == name); i += 2)
            {
                x += bin.Corners[i];
                y += bin.Corners[i + 1];
                count++;
            }
        }

        return count == 0 ? null : new Chromaticity((double)x / count / 10_000, (double)y / count / 10_000);
    }

    public static ArgumentException Unknown(string name)
    {
        string bins = string.Join(", ", Bins.Select(bin => bin.Name));
        return new ArgumentException($"There is no white bin called '{name}'. Use a family (BW, NW, WS) or one of {bins}.", nameof(name));
    }

    private sealed class Bin(string family, string name, int[] corners)
    {
        public string Family => family;

        public string Name => name;

        public int[] Corners => corners;
    }
}
