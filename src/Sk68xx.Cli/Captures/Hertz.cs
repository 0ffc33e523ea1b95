using System.Globalization;
using System.Text.RegularExpressions;

namespace Sk68xx.Cli;

/// <summary>Sample rates, as analysers and people write them.</summary>
internal static partial class Hertz
{
    /// <summary>Reads "24 MHz", "12.5M" or "24000000". Null for anything else, or outside 1 Hz to 1 THz.</summary>
    public static double? Parse(string text)
    {
        Match match = Frequency().Match(text);
        if (!match.Success)
        {
            return null;
        }

        double unit = match.Groups["prefix"].Value.ToUpperInvariant() switch
        {
            "K" => 1e3,
            "M" => 1e6,
            "G" => 1e9,
            _ => 1,
        };
        double hertz = unit * double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return hertz is >= 1 and <= 1e12 ? hertz : null;
    }

    /// <summary>The rate whose period this is, such as "24 MHz".</summary>
    public static string OfPeriod(double ns) => $"{1000 / ns:0.###} MHz";

    [GeneratedRegex(@"^\s*(?<number>[0-9]+([.,][0-9]+)?(e[0-9]+)?)\s*(?<prefix>[kMG]?)(Hz|Sa?/s)?\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Frequency();
}
