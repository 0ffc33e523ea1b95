using System.Diagnostics;
using System.Reflection;
using Sk68xx.MonoCheck;

namespace Sk68xx.Mono.Tests;

public class MonoTests
{
    [SkippableFact]
    public async Task The_boards_builds_send_the_same_frames_on_Mono_as_on_dotnet()
    {
        string configuration = typeof(MonoTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string program = Repository.PathTo($"tests/Sk68xx.MonoCheck/bin/{configuration}/netstandard2.1/Sk68xx.MonoCheck.dll");

        // CI runs this twice, the second time with the Mono for 32-bit ARM.
        string runtime = Environment.GetEnvironmentVariable("SK68XX_MONO") ?? Programs.Require("mono");
        using var here = new TempFolder();
        using var there = new TempFolder();

        using var mono = Process.Start(new ProcessStartInfo(runtime, [program, there.Path]) { RedirectStandardOutput = true, RedirectStandardError = true });
        Task<string> output = mono.StandardOutput.ReadToEndAsync();
        string errors = await mono.StandardError.ReadToEndAsync();
        string[] onDotnet = [.. Scenarios.Run(here.Path)];

        Assert.True(errors == "", errors);
        Assert.Equal(onDotnet, (await output).TrimEnd().ReplaceLineEndings("\n").Split('\n'));

        // Scenarios that all came out black would agree too.
        Assert.True(onDotnet.Select(line => line.Split(": ")[^1]).Distinct().Count() > 0.8 * onDotnet.Length);
    }
}
