using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Sk68xx.Lighting;

/// <summary>One key's value as it was written, and the ways to read it. Each refuses with the file and the line.</summary>
internal sealed class Setting(ConfigText file, int line, string name, string text)
{
    private static readonly (string, bool)[] Switches = [("true", true), ("false", false), ("yes", true), ("no", false), ("on", true), ("off", false)];

    public string Name => name;

    /// <summary>The value with any spaces that stood inside its quotes.</summary>
    public string Verbatim => text;

    public string Text { get; } = text.Trim();

    public bool Is(string word) => Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    public ConfigException Error(string message) => file.Error(line, message);

    public ConfigException Refusal(string cure) => Error($"{name} cannot be {file.Quote(line, Text)}. {cure}");

    /// <summary>The parts of a list, between commas or spaces.</summary>
    public Setting[] Items() => Split(@"[\s,;]+");

    /// <summary>The parts of a list of fractions. Where spaces or semicolons part them, a comma between digits is a decimal comma.</summary>
    public Setting[] Fractions() => Text.Contains(' ') || Text.Contains(';') ? Split(@",?[\s;]+") : Items();

    public bool Switch() => Choice(Switches);

    public bool IsSwitch(bool position) => Switches.Contains((Text.ToLowerInvariant(), position));

    public T Choice<T>(params (string Name, T Value)[] choices)
    {
        string[] names = [.. choices.Select(choice => choice.Name)];
        string chosen = Spelling.Find(Text, names) ?? throw Refusal(Spelling.Suggest(Text, names));
        return choices[Array.IndexOf(names, chosen)].Value;
    }

    public T From<T>(Catalog<T> catalog)
        where T : class
    {
        return catalog.Find(Text) ?? throw Refusal(Spelling.Suggest(Text, catalog.Names));
    }

    public int Whole(int min, int max)
    {
        return Parse(min, max, unit: "") is { } number && number % 1 == 0 ? (int)number : throw Refusal($"Write a whole number from {min} to {max}.");
    }

    /// <summary>A number with a decimal point or comma, which its unit may follow.</summary>
    public double Number(double min, double max, string unit = "")
    {
        return Parse(min, max, unit) ?? throw Refusal(Invariant($"Write a number from {min} to {max} {unit}").TrimEnd() + ".");
    }

    /// <summary>Lets the library judge the value, and gives its refusal this setting's place.</summary>
    public T Checked<T>(Func<string, T> read)
    {
        try
        {
            return read(Text);
        }
        catch (ArgumentException refusal)
        {
            throw Error($"{name}: {refusal.Reason().Replace($"'{Text}'", file.Quote(line, Text))}");
        }
    }

    private Setting[] Split(string separator) => [.. Regex.Split(Text, separator).Where(part => part != "").Select(part => new Setting(file, line, name, part))];

    private double? Parse(double min, double max, string unit)
    {
        string digits = Text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? Text[..^unit.Length].TrimEnd() : Text;
        if (Regex.IsMatch(digits, "^[1-9][0-9]{0,2}[.,][0-9]{3}$") && digits.Remove(digits.Length - 4, 1) is var ungrouped && InRange(ungrouped) is not null)
        {
            throw Refusal($"That is ambiguous, since the mark may be a decimal point. Write thousands without one: {ungrouped}.");
        }

        return InRange(digits.Replace(',', '.'));

        double? InRange(string number)
        {
            const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign;
            return double.TryParse(number, Plain, CultureInfo.InvariantCulture, out double value) && value >= min && value <= max ? value : null;
        }
    }
}
