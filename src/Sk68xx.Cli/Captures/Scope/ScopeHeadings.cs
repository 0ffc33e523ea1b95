using System.Text.RegularExpressions;

namespace Sk68xx.Cli;

/// <summary>Oscilloscopes spread a column's name, its unit and the time step over several rows, each maker in its own way. This gathers them.</summary>
internal sealed partial class ScopeHeadings
{
    /// <summary>The heading of a column that holds no channel.</summary>
    public const string Unused = "-";

    private const string Number = "(?<number>[0-9]+([.,][0-9]+)?(e[-+]?[0-9]+)?( ?[munµ]s)?)";

    private string[] _names = [];

    /// <summary>One for each column, such as "Time (us)" and "CH1 (V)". Empty if the file has none.</summary>
    public string[] Headings { get; private set; } = [];

    /// <summary>The seconds from one row to the next, if the head gives them.</summary>
    public double? StepSeconds { get; private set; }

    public static bool IsVolts(string heading) => VoltUnit().IsMatch(heading);

    public static double VoltsPerUnit(string heading) => VoltUnit().Match(heading).Groups["milli"].Success ? 1e-3 : 1;

    /// <summary>A heading without its unit, if anything is left.</summary>
    public static string NameIn(string heading) => VoltUnit().Replace(heading, "").Trim() is { Length: > 0 } name ? name : heading;

    /// <summary>Takes the next row above the data.</summary>
    public void Add(string[] cells)
    {
        if (cells.All(cell => cell.Trim('-', '=') == ""))
        {
            return;
        }

        StepSeconds ??= Seconds(Interval().Match(string.Join(' ', cells)).Groups["number"].Value);

        // Rigol puts the start and the step beside the headings, in one row or in two.
        if (Array.FindIndex(_names, name => name.Equals("Increment", StringComparison.OrdinalIgnoreCase)) is > 1 and int increment && increment < cells.Length)
        {
            StepSeconds = Seconds(cells[increment]);
            cells = [TimeUnitAlone().IsMatch(cells[0]) ? cells[0] : "Sequence", .. cells[1..(increment - 1)]];
        }

        cells = [.. cells.TakeWhile(cell => !RigolTime().IsMatch(cell))];
        Headings = cells is [var first, .. var units] && TimeUnitAlone().Match(first) is { Success: true } time
            ? [time.Groups["unit"].Success ? $"Time ({time.Groups["unit"].Value})" : "Sample", .. units.Select(Named)]
            : cells;
        _names = cells is [var corner, _, ..] && NamesRow().IsMatch(corner) ? cells : _names;
    }

    /// <summary>Notes the names that an old Tektronix or LeCroy file gives beside its data.</summary>
    public void SetBlocks(IEnumerable<string> names)
    {
        Headings = [.. names.SelectMany((name, block) => block == 0 ? new[] { "Time (s)", $"{name} (V)" } : [.. Enumerable.Repeat(Unused, 5), $"{name} (V)"])];
    }

    private static double? Seconds(string text) => CsvCells.Time(text) is > 0 and < 1 and decimal seconds ? (double)seconds : null;

    [GeneratedRegex(@"(^(?<milli>m)?V(olts?|oltage)?$)|\s*[(\[](Unit: )?(?<milli>m)?V(olts?)?[)\]]$|(?<=^CH[0-9])V$", RegexOptions.IgnoreCase)]
    private static partial Regex VoltUnit();

    [GeneratedRegex(@"(^((sample|time) interval|x? ?inc(rement)?)\W+(\w+:\s*)?|\btInc\s*=\s*)" + Number, RegexOptions.IgnoreCase)]
    private static partial Regex Interval();

    [GeneratedRegex(@"^t(0|Inc)\s*=")]
    private static partial Regex RigolTime();

    [GeneratedRegex(@"^(Sequence|(Time ?)?[(\[](?<unit>\S?s)[)\]]|(in )?(?<unit>[mnuµ]?s)(econd)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeUnitAlone();

    [GeneratedRegex(@"^(|X|x-axis|Source|Channel Data|Time( ?[(\[]\S+)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex NamesRow();

    /// <summary>The heading of a column whose own may be no more than a unit, as "Volt" or "(mV)".</summary>
    private string Named(string heading, int channel)
    {
        string name = _names.ElementAtOrDefault(channel + 1) ?? "";
        if (heading is "" or Unused && name != "")
        {
            return name;
        }

        bool isUnitAlone = heading == "Value" || (IsVolts(heading) && VoltUnit().Replace(heading, "") is "" or "Voltage");
        return isUnitAlone && name != "" ? $"{name} ({(VoltsPerUnit(heading) < 1 ? "mV" : "V")})" : heading;
    }
}
