using System.Text.Json;

namespace Sk68xx.Cli.Tests;

/// <summary>What one command line did.</summary>
internal sealed record ToolRun(int ExitCode, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public static ToolRun Of(params string[] args)
    {
        var output = new StringWriter();
        var error = new StringWriter();
        int exitCode = Tool.Run(args, new Terminal(output, error, IsInteractive: false));
        return new ToolRun(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Checks that it failed with one line on standard error, which has each of these in it.</summary>
    public void AssertRefused(int exitCode, params string[] words)
    {
        Assert.Equal(exitCode, ExitCode);
        Assert.Single(Error.TrimEnd().Split('\n'));
        Assert.All(words, word => Assert.Contains(word, Error));
    }
}
