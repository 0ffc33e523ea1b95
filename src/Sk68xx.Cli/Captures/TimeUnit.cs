namespace Sk68xx.Cli;

internal static class TimeUnit
{
    /// <summary>The length of a second with a prefix such as "n" or "micro", or with none.</summary>
    public static double Nanoseconds(string prefix)
    {
        return prefix.ToLowerInvariant() switch
        {
            "" => 1e9,
            "m" or "milli" => 1e6,
            "n" or "nano" => 1,
            "p" or "pico" => 1e-3,
            "f" => 1e-6,

            // Micro has many spellings, one of them whatever a wrong code page makes of µ.
            _ => 1e3,
        };
    }
}
