using System.Text.RegularExpressions;

namespace Sk68xx.Cli;

/// <summary>Tells a board's LEDs from its other parts: by value or footprint, else by designator. It asks where it would have to guess.</summary>
internal static partial class LedFinder
{
    private const int KindsListed = 6;

    private static readonly string[] LedPrefixes = ["LED", "LD", "RGB", "PIX", "PIXEL"];
    private static readonly string[] SwitchPrefixes = ["S", "SW", "K", "KEY", "MX"];

    // These are often named after the LEDs that they serve, as a connector called WS2812_OUT.
    private static readonly string[] OtherPrefixes = ["C", "R", "J", "JP", "P", "CN", "CON", "H", "TP", "F", "FB", "Q", .. SwitchPrefixes];

    /// <summary>The LEDs, and how they were told.</summary>
    /// <exception cref="InvalidDataException">It is not clear which they are.</exception>
    public static (Placement[] Leds, string Reason) Find(Placement[] parts)
    {
        Placement[] possible = [.. parts.Where(part => !OtherPrefixes.Contains(part.Name.Prefix))];
        if (possible.Where(part => Addressable().IsMatch(part.Kind)).ToArray() is [_, ..] addressable)
        {
            return (OneFamily(addressable, part => part.Name.Prefix), "by value or footprint");
        }

        if (possible.Where(part => AnyLed().IsMatch(part.Kind)).ToArray() is [_, ..] described)
        {
            return (OneFamily(described, part => (part.Name.Prefix, part.Kind)), "by value or footprint");
        }

        if (possible.Where(part => LedPrefixes.Contains(part.Name.Prefix)).ToArray() is [_, ..] named)
        {
            return (OneFamily(named, part => (part.Name.Prefix, part.Kind)), "by designator");
        }

        Placement[] diodes = [.. possible.Where(part => part.Name.Prefix == "D" && !PlainDiode().IsMatch(part.Kind))];
        if (diodes is [])
        {
            throw new InvalidDataException($"has no part that is clearly an LED. It has {Inventory(parts)}. Name the LEDs, such as --parts U1-U64.");
        }

        // A keyboard has a diode for each key.
        bool isKeyboard = parts.Count(part => SwitchPrefixes.Contains(part.Name.Prefix)) is > 2 and int keys && 3 * keys >= diodes.Length;
        return !isKeyboard && IsOnePattern(OneFamily(diodes, part => part.Kind))
            ? (diodes, "by designator and even spacing; if some are diodes, name the LEDs with --parts")
            : throw Ambiguous(diodes);
    }

    /// <summary>The prefixes of a board, the commonest first.</summary>
    public static string Inventory(Placement[] parts) => Listed(parts.GroupBy(part => part.Name.Prefix).OrderByDescending(family => family.Count()), _ => "");

    private static Placement[] OneFamily<T>(Placement[] parts, Func<Placement, T> family)
    {
        return parts.DistinctBy(part => (family(part), part.IsOnBottom)).Count() == 1 ? parts : throw Ambiguous(parts);
    }

    /// <summary>Whether they fill a grid, or else stand evenly apart with most of them next to the one before, as two sorts of part would not.</summary>
    private static bool IsOnePattern(Placement[] parts)
    {
        var layout = new BoardLayout(parts, mirrored: false);
        if (layout.Map.Width * layout.Map.Height == parts.Length && layout.IsOwnGrid)
        {
            return true;
        }

        double[] nearest = [.. Neighbours.Of(parts).Select(pair => pair.Distance).Order()];
        double[] steps = [.. parts.Zip(parts.Skip(1), (part, next) => part.DistanceTo(next)).Order()];
        double usual = nearest[nearest.Length / 2];
        return nearest[0] > usual / 1.5 && nearest[^1] < usual * 1.5 && steps[steps.Length * 3 / 5] < usual * 1.5;
    }

    private static InvalidDataException Ambiguous(Placement[] parts)
    {
        // With no values to go by, the way that parts face is the best sign of their sort.
        bool byRotation = parts.All(part => part.Kind == "") && parts.DistinctBy(part => part.Degrees).Count() is > 1 and <= 4;
        var kinds = parts.GroupBy(part => (part.Name.Prefix, Label: Label(part))).ToArray();
        string example = Designator.Ranges(kinds.MaxBy(kind => kind.Count())!.Select(part => part.Name));
        return new InvalidDataException(
            $"does not show which parts are the chain's LEDs; diodes often share their prefix. It has {Listed(kinds, kind => kind.Label)}. Name the LEDs, such as --parts {(example.Contains('…') ? "D1-D64" : example)}.");

        string Label(Placement part) => $"{(part.Kind == "" ? "" : $" of {LineReader.Quote(part.Kind)}")} on the {(part.IsOnBottom ? "bottom" : "top")}{(byRotation ? $" at {part.Degrees}°" : "")}";
    }

    private static string Listed<T>(IEnumerable<IGrouping<T, Placement>> kinds, Func<T, string> label)
    {
        string[] listed = [.. kinds.Take(KindsListed + 1).Select(kind => $"{Designator.Ranges(kind.Select(part => part.Name))} ({kind.Count()}{label(kind.Key)})")];
        return string.Join("; ", listed.Take(KindsListed)) + (listed.Length > KindsListed ? "; …" : "");
    }

    [GeneratedRegex(@"SKC?[-_ ]?[69]8[0-9]{2}|WS28[0-9]{2}|NeoPixel|IN-PI[0-9]|XL-[0-9]{4}RGB", RegexOptions.IgnoreCase)]
    private static partial Regex Addressable();

    [GeneratedRegex(@"(?<![a-z])(LED|RGB)", RegexOptions.IgnoreCase)]
    private static partial Regex AnyLed();

    [GeneratedRegex(@"1N[0-9]{4}|SOD|SOT|(?<![a-z])(SM[ABC]|BA[STV][0-9]|SS[0-9]{2}|TVS|ESD)|diode|schottky|zener", RegexOptions.IgnoreCase)]
    private static partial Regex PlainDiode();
}
