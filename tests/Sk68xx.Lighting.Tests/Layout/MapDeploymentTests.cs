using System.Diagnostics;

namespace Sk68xx.Lighting.Tests;

public class MapDeploymentTests
{
    [SkippableTheory]
    [InlineData("Map: ring.json # A note", "Copies [app.config.yaml;ring.json]")]
    [InlineData("map: './ring.json'", "Copies [app.config.yaml;ring.json]")]
    [InlineData("# Map: ring.json", "Copies [app.config.yaml]")]
    [InlineData("Map: other.json", "Strip.Map names 'other.json', but")]
    [InlineData("Map: ../ring.json", "Strip.Map names '../ring.json', but")]
    public void The_build_copies_the_map_that_the_configuration_names(string line, string saying)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathTo("ring.json"), "");
        File.WriteAllText(folder.PathTo("app.config.yaml"), $"Strip:\r\n  {line}\r\n  Pixels: 8\r\n");
        File.WriteAllText(folder.PathTo("app.proj"), $"""
            <Project>
              <PropertyGroup><LightConfig>{folder.PathTo("app.config.yaml")}</LightConfig></PropertyGroup>
              <Import Project="{Repository.PathTo("src/Sk68xx.Board/build/Sk68xx.Board.targets")}" />
              <Target Name="BeforeBuild"><Message Importance="high" Text="Copies [@(None->'%(Link)')]" /></Target>
            </Project>
            """);

        string[] arguments = ["msbuild", folder.PathTo("app.proj"), "-t:BeforeBuild", "-nodeReuse:false"];
        using var build = Process.Start(new ProcessStartInfo(Programs.Require("dotnet"), arguments) { RedirectStandardOutput = true });

        Assert.Contains(saying, build.StandardOutput.ReadToEnd());
    }
}
