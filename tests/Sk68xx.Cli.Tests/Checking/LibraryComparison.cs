namespace Sk68xx.Cli.Tests;

/// <summary>Holds another library's output against each part, and the table in the docs against the result.</summary>
internal static class LibraryComparison
{
    /// <summary>Seven pixels of 24 bits are not whole pixels of another width, nor are seven of 32.</summary>
    public const int Pixels = 7;

    private static readonly string[] Parts = ["SK6803", "SK6812", "SKC6812", "SK9810"];

    /// <summary>Checks two writes with no pause between them, and gives the rules broken for each part.</summary>
    public static string[] BrokenRules(byte[] write, long clockHz)
    {
        return [.. Parts.Select(part => string.Join(", ", CheckRun.OfBytes("writes.bin", [.. write, .. write], part, "--clock", $"{clockHz}").Rules().Order()))];
    }

    public static void AssertDocumented(string library, string[] brokenRules)
    {
        string row = File.ReadLines(Repository.PathTo("docs/check.md")).Single(line => line.StartsWith($"| {library} |"));
        Assert.EndsWith($"| {string.Join(" | ", brokenRules.Select(rules => rules == "" ? "none" : rules))} |", row);
    }
}
