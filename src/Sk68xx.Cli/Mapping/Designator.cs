using System.Globalization;
using System.Text.RegularExpressions;

namespace Sk68xx.Cli;

/// <summary>A part's name on its board, such as D12, or LED3_2 on a repeated sheet.</summary>
internal sealed partial record Designator(string Prefix, int Number, string Suffix)
{
    /// <summary>Sorts D2 before D10.</summary>
    public (string, int, int, string) Order => (Prefix, Number, Suffix.Length, Suffix);

    /// <summary>Null for what has no number, such as a logo.</summary>
    public static Designator? Parse(string text)
    {
        return Form().Match(text.Trim().ToUpperInvariant()) is { Success: true } match
            ? new Designator(match.Groups["prefix"].Value, int.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture), match.Groups["suffix"].Value)
            : null;
    }

    /// <summary>Runs of numbers as --parts takes them: "D1-D9,D12". A long list is cut short.</summary>
    public static string Ranges(IEnumerable<Designator> designators)
    {
        const int MostRuns = 6;
        List<(Designator First, Designator Last)> runs = [];
        foreach (Designator next in designators)
        {
            if (runs is [.., var (first, last)] && last.Prefix == next.Prefix && next.Number - last.Number is 0 or 1)
            {
                runs[^1] = (first, next);
            }
            else
            {
                runs.Add((next, next));
            }
        }

        return string.Join(',', runs.Take(MostRuns).Select(run => run.First == run.Last ? $"{run.First}" : $"{run.First}-{run.Last}")) + (runs.Count > MostRuns ? ",…" : "");
    }

    public override string ToString() => $"{Prefix}{Number}{Suffix}";

    [GeneratedRegex(@"^(?<prefix>\p{L}[\p{L}_$]{0,23})(?<number>[0-9]{1,9})(?<suffix>([\p{L}_.][\w.]{0,23})?)$")]
    private static partial Regex Form();
}
