using System.Diagnostics;

namespace Sk68xx.Cli.Tests;

public sealed class RunCommandTests : IDisposable
{
    private const string Orange = """
        Strip:
          Chip: SK6812
          Pixels: 3
          Gamma: 1
        Startup:
          Effect: Solid
          Color: FF8800
          Brightness: 255
        Streams:
          Ddp: false
        """;

    private readonly TempFolder _folder = new();

    private string RecordPath => _folder.PathTo("frames.spi");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_configuration_becomes_that_many_frames_inside_the_datasheet()
    {
        var run = ToolRun.Of("run", "--config", _folder.Write("app.config.yaml", Orange), "--state", _folder.PathTo("state"), "--frames", "5", "--record", RecordPath);

        VirtualStrip leds = Replay(pixelCount: 3);
        Assert.Equal((0, 5), (run.ExitCode, leds.FrameCount));
        Assert.All(leds.Pixels, pixel => Assert.Equal("ff8800", pixel.ToString()));
        Assert.Empty(leds.Violations);
        Assert.DoesNotContain('\e', run.Out);
        Assert.False(Directory.Exists(_folder.PathTo("state")));
    }

    [Fact]
    public void The_shipped_configuration_animates_and_repeats_exactly()
    {
        string[] args = ["run", "--config", Repository.PathTo("app.config.yaml"), "--frames", "20", "--record", RecordPath];
        ToolRun.Of(args);
        byte[] first = File.ReadAllBytes(RecordPath);

        ToolRun.Of(args);

        Assert.Equal(first, File.ReadAllBytes(RecordPath));
        Assert.Equal(20, first.Chunk(first.Length / 20).Select(Convert.ToHexString).Distinct().Count());
    }

    [Fact]
    public void A_missing_configuration_is_named() => ToolRun.Of("run", "--config", _folder.PathTo("absent.yaml")).AssertRefused(2, "absent.yaml");

    [Fact]
    public void A_strip_too_long_for_the_board_is_refused_before_the_record_is_touched()
    {
        File.WriteAllText(RecordPath, "precious");
        string config = _folder.Write("app.config.yaml", Orange.Replace("Pixels: 3", "Pixels: 1500"));

        ToolRun.Of("run", "--config", config, "--frames", "1", "--record", RecordPath).AssertRefused(2, "1442");

        Assert.Equal("precious", File.ReadAllText(RecordPath));
    }

    [Fact]
    public void With_no_file_it_runs_the_defaults_and_says_so()
    {
        using Process tool = Start("run", "--frames", "2");

        Assert.Matches("(?s)no app.config.yaml.*decoded 2 frames: no rule broken", tool.StandardOutput.ReadToEnd());
    }

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_ends_it_cleanly_with_the_strip_dark(string signal)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Signals are sent with Linux's tools.");
        _folder.Write("app.config.yaml", Orange);
        using Process tool = Start("run", "--port", "0", "--state", "state", "--record", RecordPath);
        try
        {
            Eventually.True(() => File.Exists(RecordPath) && Replay(3).Pixels[0] != Rgbw.Black, "a lit frame");
            Process.Start("sh", ["-c", $"kill -{signal} {tool.Id}"]).WaitForExit();
            Eventually.True(() => tool.HasExited, "the exit");
        }
        finally
        {
            tool.Kill();
        }

        Assert.Equal(0, tool.ExitCode);
        Assert.All(Replay(3).Pixels, pixel => Assert.Equal(Rgbw.Black, pixel));
        Assert.DoesNotContain('\e', tool.StandardOutput.ReadToEnd());
    }

    private Process Start(params string[] args)
    {
        // A test run started in the background ignores SIGINT, and its children would inherit that.
        string[] launcher = OperatingSystem.IsLinux() ? ["env", "--default-signal=INT", "dotnet"] : ["dotnet"];
        var start = new ProcessStartInfo(launcher[0], [.. launcher[1..], typeof(Tool).Assembly.Location, .. args]) { WorkingDirectory = _folder.Path, RedirectStandardOutput = true };
        return Process.Start(start);
    }

    private VirtualStrip Replay(int pixelCount)
    {
        var leds = new VirtualStrip(Chip.Sk6812, pixelCount, 12_000_000);
        leds.Write(File.ReadAllBytes(RecordPath));
        return leds;
    }
}
