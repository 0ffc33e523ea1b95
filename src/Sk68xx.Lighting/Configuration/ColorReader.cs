using System.Text.RegularExpressions;

namespace Sk68xx.Lighting;

/// <summary>Reads a colour given as hex, a name or a temperature.</summary>
internal static class ColorReader
{
    // As on the web, except that green is the green emitter fully on.
    private static readonly Dictionary<string, string> HexByName = new()
    {
        ["red"] = "FF0000",
        ["orange"] = "FFA500",
        ["amber"] = "FFBF00",
        ["gold"] = "FFD700",
        ["yellow"] = "FFFF00",
        ["lime"] = "00FF00",
        ["green"] = "00FF00",
        ["teal"] = "008080",
        ["turquoise"] = "40E0D0",
        ["cyan"] = "00FFFF",
        ["blue"] = "0000FF",
        ["indigo"] = "4B0082",
        ["purple"] = "800080",
        ["violet"] = "EE82EE",
        ["magenta"] = "FF00FF",
        ["pink"] = "FFC0CB",
        ["white"] = "FFFFFF",
        ["black"] = "000000",
    };

    private static readonly Dictionary<string, int> KelvinByName = new() { ["warm white"] = 2700, ["neutral white"] = 4000, ["cool white"] = 6500 };

    public static IEnumerable<string> Names => HexByName.Keys.Concat(KelvinByName.Keys);

    public static Rgbw Color(this Setting setting)
    {
        if (Rgbw.TryParse(setting.Text, out Rgbw color))
        {
            return color;
        }

        if (Regex.IsMatch(setting.Text, "^[0-9.,]+ *[Kk]$"))
        {
            return Rgbw.FromKelvin(setting.Number(1000, 15_000, unit: "K"));
        }

        if (Spelling.Find(setting.Text, Names) is { } name)
        {
            return HexByName.TryGetValue(name, out string hex) ? Rgbw.Parse(hex) : Rgbw.FromKelvin(KelvinByName[name]);
        }

        string suggestion = setting.Text.Any(char.IsDigit) ? "" : $"{Spelling.Suggest(setting.Text, Names)} ";
        throw setting.Refusal($"{suggestion}Write six hex digits such as FF8800, a name such as orange, or a temperature such as 2700K.");
    }
}
