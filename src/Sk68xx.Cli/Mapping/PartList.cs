namespace Sk68xx.Cli;

/// <summary>The parts that --parts names, in the chain's order: "D1-D64", "D9-D1,D12", or "LED" for all of a prefix.</summary>
internal sealed class PartList
{
    private readonly Run[] _runs;

    private PartList(Run[] runs) => _runs = runs;

    /// <exception cref="FormatException">It is no such list.</exception>
    public static PartList Parse(string text)
    {
        string[] items = text.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new PartList([.. items.DefaultIfEmpty(text).Select(ParseRun)]);
    }

    /// <summary>A number missing inside a range is skipped, as boards often have such holes, but both ends must be there.</summary>
    public Placement[] Pick(Placement[] parts)
    {
        return [.. _runs.SelectMany(run =>
        {
            Placement[] family = [.. parts.Where(part => part.Name.Prefix == run.Prefix)];
            if (family is [])
            {
                throw new InvalidDataException($"has no part whose name is {run.Prefix} and a number. It has {LedFinder.Inventory(parts)}.");
            }

            if (run is not { First: { } first, Last: { } last })
            {
                return family;
            }

            (int from, int to) = (Places(family, first).Min(), Places(family, last).Max());
            return from <= to ? family[from..(to + 1)] : [.. family[Places(family, last).Min()..(Places(family, first).Max() + 1)].Reverse()];
        })];
    }

    private static int[] Places(Placement[] family, Designator name)
    {
        int[] places = [.. Enumerable.Range(0, family.Length).Where(place => family[place].Name == name || family[place].Name with { Suffix = "" } == name)];
        return places is [] ? throw new InvalidDataException($"has no part {name}. Give --parts from among {Designator.Ranges(family.Select(part => part.Name))}.") : places;
    }

    private static Run ParseRun(string text)
    {
        string[] ends = text.Split(['-', '–'], StringSplitOptions.TrimEntries);
        Designator? first = Designator.Parse(ends[0]);
        Designator? last = Designator.Parse(ends[^1]) ?? Designator.Parse(first?.Prefix + ends[^1]);
        if (first is not null && first.Prefix == last?.Prefix && ends.Length <= 2)
        {
            return new Run(first.Prefix, first, last);
        }

        return Designator.Parse(text + "1") is { Suffix: "" } any
            ? new Run(any.Prefix, null, null)
            : throw new FormatException($"'{text}' is not a part, a range or a prefix. Write them as D1-D64,D70 or LED.");
    }

    private sealed record Run(string Prefix, Designator? First, Designator? Last);
}
