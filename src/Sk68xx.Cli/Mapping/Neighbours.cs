namespace Sk68xx.Cli;

/// <summary>A part and the one nearest to it.</summary>
internal sealed record Neighbours(Placement Part, Placement Nearest, double Distance)
{
    /// <summary>One for each part, or none if there is only one part.</summary>
    public static Neighbours[] Of(Placement[] parts)
    {
        // Sorted along the board's longer side, the search from each part can stop once that alone is too far.
        bool isWide = parts.Max(part => part.X) - parts.Min(part => part.X) >= parts.Max(part => part.Y) - parts.Min(part => part.Y);
        Placement[] sorted = [.. parts.OrderBy(Along)];
        return sorted.Length < 2 ? [] : [.. sorted.Select(Search)];

        double Along(Placement part) => isWide ? part.X : part.Y;

        Neighbours Search(Placement part, int place)
        {
            (Placement nearest, double distance) = (part, double.PositiveInfinity);
            foreach (int step in (ReadOnlySpan<int>)[1, -1])
            {
                for (int i = place + step; i >= 0 && i < sorted.Length && Math.Abs(Along(sorted[i]) - Along(part)) < distance; i += step)
                {
                    (nearest, distance) = part.DistanceTo(sorted[i]) is var next && next < distance ? (sorted[i], next) : (nearest, distance);
                }
            }

            return new Neighbours(part, nearest, distance);
        }
    }
}
