namespace Sk68xx.Cli;

internal static class Duration
{
    /// <summary>A length of time, in the unit that suits it.</summary>
    public static string Of(double ns)
    {
        return ns switch
        {
            > 0 and < 1 => $"{ns:0.###} ns",
            < 1e4 => $"{ns:0} ns",
            < 1e6 => $"{ns / 1e3:0.#} µs",
            < 1e9 => $"{ns / 1e6:0.##} ms",
            _ => $"{ns / 1e9:0.##} s",
        };
    }

    /// <summary>A moment, finely enough to find its pulse in a viewer.</summary>
    public static string Moment(double ns) => $"{ns / 1e6:0.0000} ms";
}
