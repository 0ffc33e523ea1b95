using System.Text;
using System.Text.Json;

namespace Sk68xx.Cli.Tests;

/// <summary>Runs `check --json`, and reads its report.</summary>
internal static class CheckRun
{
    public static ToolRun OfFile(string path, string chip, params string[] options) => ToolRun.Of(["check", path, "--chip", chip, "--json", .. options]);

    public static ToolRun OfText(string name, string text, string chip, params string[] options) => OfBytes(name, Encoding.UTF8.GetBytes(text), chip, options);

    public static ToolRun OfBytes(string name, byte[] bytes, string chip, params string[] options)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathTo(name), bytes);
        return OfFile(folder.PathTo(name), chip, options);
    }

    /// <summary>Each frame's pixels, with spaces between.</summary>
    public static string[] Frames(this ToolRun run) => [.. run.List("frames").Select(frame => string.Join(' ', frame.GetProperty("pixels").EnumerateArray()))];

    public static string[] Rules(this ToolRun run) => [.. run.List("violations").Select(violation => violation.GetProperty("rule").GetString())];

    public static JsonElement Violation(this ToolRun run, string rule) => run.List("violations").Single(violation => violation.GetProperty("rule").ValueEquals(rule));

    public static JsonElement Time(this ToolRun run, string name) => run.List("times").Single(time => time.GetProperty("name").ValueEquals(name));

    public static long Number(this JsonElement parent, string name) => parent.GetProperty(name).GetInt64();

    public static JsonElement[] List(this ToolRun run, string name)
    {
        Assert.True(run.ExitCode != ExitCode.BadInput, run.Error);
        return [.. run.Json.GetProperty(name).EnumerateArray()];
    }
}
