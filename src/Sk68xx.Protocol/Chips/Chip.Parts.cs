using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace Sk68xx;

// The figures of OPSCO's datasheets. Wavelengths and intensities are written as the ranges printed there.
public sealed partial class Chip
{
    /// <summary>SK6803-EC20: GRB, 3 mA a channel.</summary>
    public static Chip Sk6803 { get; } = new(
        "SK6803-EC20",
        new PixelFormat("GRB"),
        OpenLows(oneHighMinNs: 580, resetNs: 80_000),
        [Die(nm: (620, 630), mcd: (40, 160), mA: 3), Die((520, 535), (160, 580), 3), Die((460, 475), (40, 160), 3)],
        idleMilliamps: 1,
        pwmHertz: 1200);

    /// <summary>SK6805-EC3210R: GRB, 5 mA a channel.</summary>
    public static Chip Sk6805 { get; } = Sk6805Named("SK6805-EC3210R");

    /// <summary>SK6805-EC3210F: the figures of <see cref="Sk6805"/> in another package.</summary>
    public static Chip Sk6805F { get; } = Sk6805Named("SK6805-EC3210F");

    /// <summary>SK6812-EC3210F: GRB, 12 mA a channel.</summary>
    public static Chip Sk6812 { get; } = Ec3210(
        "SK6812-EC3210F",
        [Die(nm: (620, 630), mcd: (300, 500), mA: 12), Die((520, 535), (400, 700), 12), Die((460, 475), (100, 300), 12)]);

    /// <summary>SKC6812RGBW-BW: GRB and a white of 5500-10000 K.</summary>
    public static Chip Skc6812CoolWhite { get; } = Skc6812("SKC6812RGBW-BW", White("BW"));

    /// <summary>SKC6812RGBW-NW: GRB and a white of 3800-4500 K.</summary>
    public static Chip Skc6812NeutralWhite { get; } = Skc6812("SKC6812RGBW-NW", White("NW"));

    /// <summary>SKC6812RGBW-WS: GRB and a white of 2700-3200 K.</summary>
    public static Chip Skc6812WarmWhite { get; } = Skc6812("SKC6812RGBW-WS", White("WS"));

    /// <summary>SKC6812RGBY: GRB and yellow.</summary>
    public static Chip Skc6812Yellow { get; } = Skc6812("SKC6812RGBY", Die(nm: (585, 595), mcd: (160, 320), mA: 16.5));

    /// <summary>
    /// SKC6812RGBA: GRB and amber. The datasheet has no figures for amber, so these assume 600 nm at the yellow's
    /// intensity; give your own with <see cref="WithFourthEmitter"/>.
    /// </summary>
    public static Chip Skc6812Amber { get; } = Skc6812("SKC6812RGBA", Die(nm: (595, 605), mcd: (160, 320), mA: 16.5));

    /// <summary>SK9810-EC15: RGB at 16 bits, with a current gain of 0.25 to 9 mA a channel.</summary>
    public static Chip Sk9810 { get; } = new(
        "SK9810-EC15",
        new PixelFormat("RGB", bitsPerChannel: 16, hasGainWord: true),
        OpenLows(oneHighMinNs: 800, resetNs: 200_000),
        [Die(nm: (620, 625), mcd: (80, 160), mA: 9), Die((520, 535), (200, 385), 9), Die((460, 475), (50, 100), 9)],
        idleMilliamps: 0.13,
        pwmHertz: 4000);

    /// <summary>Every built-in part.</summary>
    public static IReadOnlyList<Chip> All { get; } =
        [Sk6803, Sk6805, Sk6805F, Sk6812, Skc6812CoolWhite, Skc6812NeutralWhite, Skc6812WarmWhite, Skc6812Yellow, Skc6812Amber, Sk9810];

    /// <summary>Every name that <see cref="Find"/> takes: the short ones, then the full ones.</summary>
    public static IReadOnlyDictionary<string, Chip> ByName =>
        field ??= new ReadOnlyDictionary<string, Chip>(Names.ToDictionary(entry => entry.Name, entry => entry.Part, StringComparer.OrdinalIgnoreCase));

    private static (string Name, Chip Part)[] Names { get; } = ListNames();

    /// <summary>Finds a built-in part by its full or short name, in any letter case.</summary>
    /// <exception cref="ArgumentException">No part has that name. The message lists those that exist.</exception>
    public static Chip Find(string name)
    {
        return TryFind(name, out Chip? chip)
            ? chip
            : throw new ArgumentException($"There is no chip called '{name}'. Use one of {string.Join(", ", ByName.Keys)}.", nameof(name));
    }

    /// <summary>Like <see cref="Find"/>, but answers false for an unknown name.</summary>
    public static bool TryFind(string? name, [NotNullWhen(true)] out Chip? chip)
    {
        // A dictionary would take the board longer to compile than all the parts do.
        string wanted = name?.Trim() ?? "";
        foreach ((string known, Chip part) in Names)
        {
            if (known.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            {
                chip = part;
                return true;
            }
        }

        chip = null;
        return false;
    }

    private static (string Name, Chip Part)[] ListNames()
    {
        (string, Chip)[] names =
        [
            ("SK6803", Sk6803), ("SK6805", Sk6805), ("SK6812", Sk6812), ("SKC6812", Skc6812NeutralWhite), ("SKC6812RGBW", Skc6812NeutralWhite), ("SK9810", Sk9810),
        ];
        Array.Resize(ref names, names.Length + All.Count);
        for (int i = 0; i < All.Count; i++)
        {
            names[names.Length - All.Count + i] = (All[i].Name, All[i]);
        }

        return names;
    }

    private static ChipTiming OpenLows(int oneHighMinNs, int resetNs)
    {
        return new ChipTiming(
            zeroHigh: new TimeWindow(200, 400),
            zeroLow: TimeWindow.AtLeast(800),
            oneHigh: new TimeWindow(oneHighMinNs, 1000),
            oneLow: TimeWindow.AtLeast(200),
            resetNs);
    }

    private static Chip Ec3210(string name, Emitter[] emitters)
    {
        var brief = new TimeWindow(250, 350);
        var lengthy = new TimeWindow(850, 950);
        var timing = new ChipTiming(zeroHigh: brief, zeroLow: lengthy, oneHigh: lengthy, oneLow: brief, resetNs: 200_000);
        return new Chip(name, new PixelFormat("GRB"), timing, emitters, idleMilliamps: 0.25, pwmHertz: 4000);
    }

    private static Chip Sk6805Named(string name)
    {
        return Ec3210(name, [Die(nm: (620, 630), mcd: (80, 160), mA: 5), Die((520, 535), (240, 450), 5), Die((460, 475), (60, 120), 5)]);
    }

    private static Chip Skc6812(string name, Emitter fourth)
    {
        return new Chip(
            name,
            new PixelFormat("GRBW"),
            OpenLows(oneHighMinNs: 650, resetNs: 200_000),
            [Die(nm: (620, 630), mcd: (160, 320), mA: 8), Die((515, 530), (450, 815), 8), Die((460, 475), (120, 240), 8), fourth],
            idleMilliamps: 0.29,
            pwmHertz: 4000);
    }

    private static Emitter White(string family) => new(WhiteBins.Centre(family)!, Middle((1500, 2100)), milliamps: 16.5);

    private static Emitter Die((int, int) nm, (int, int) mcd, double mA) => new(Chromaticity.FromWavelength(Middle(nm)), Middle(mcd), mA);

    private static double Middle((int Low, int High) range) => (range.Low + range.High) / 2.0;
}
