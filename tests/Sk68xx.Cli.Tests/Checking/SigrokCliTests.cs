using System.Diagnostics;

namespace Sk68xx.Cli.Tests;

/// <summary>sigrok-cli as an independent reader of our waveforms, and as a real writer of captures.</summary>
public sealed class SigrokCliTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // Its decoder takes a one to be high for over half its symbol, so the 3 MHz plans are beyond it.
    [SkippableTheory]
    [InlineData("SK6803", "3.3MHz", "123456 ff00a5", "341256 00ffa5")]
    [InlineData("SK6812", "12MHz", "123456 ff00a5", "341256 00ffa5")]
    [InlineData("SKC6812", "3.3MHz", "01020304 05060708", "02010304 06050708")]
    [InlineData("SK9810", "6MHz", "0123456789ab", "0123456789ab 3330")]
    public void Sigrok_reads_back_the_bits_of_each_pixel_format(string chip, string clock, string colors, string wire)
    {
        string vcd = _folder.PathTo("frame.vcd");
        ToolRun.Of(["encode", "--chip", chip, "--clock", clock, "--out", vcd, .. colors.Split(' ')]);

        string annotations = Sigrok("-I", "vcd:downsample=10", "-i", vcd, "-P", "rgb_led_ws281x:din=DIN", "-A", "rgb_led_ws281x=bit");

        string bits = string.Concat(annotations.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(line => line[^1]));
        Assert.Equal(string.Concat(Convert.FromHexString(wire.Replace(" ", "")).Select(value => $"{value:b8}")), bits);
    }

    [SkippableTheory]
    [InlineData("vcd")]
    [InlineData("csv")]
    [InlineData("csv:label=off")]
    [InlineData("csv:time=true")]
    [InlineData("csv:time=true:dedup=true:label=channel")]
    public void Each_export_of_a_session_gets_the_same_report_as_the_session(string format)
    {
        string session = _folder.PathTo("wave.sr");
        (string, byte[]) metadata = Wave.Metadata("total probes=2\nsamplerate=24 MHz\nprobe1=DATA\nprobe2=SPARE\nunitsize=1");
        File.WriteAllBytes(session, Wave.Zip(("version", "2"u8.ToArray()), metadata, ("logic-1-1", new Wave(oneHighNs: 810).TwoFrames().Samples(24e6))));

        ToolRun export = CheckRun.OfText("export", Sigrok("-i", session, "-O", format), "SK6812");

        Assert.Equal(["123456 ff0000", "000000 0000a5"], export.Frames());
        Assert.Equal(CheckRun.OfFile(session, "SK6812").Out, export.Out);
    }

    private static string Sigrok(params string[] arguments)
    {
        using Process sigrok = Process.Start(new ProcessStartInfo(Programs.Require("sigrok-cli"), arguments) { RedirectStandardOutput = true });
        string output = sigrok.StandardOutput.ReadToEnd();
        sigrok.WaitForExit();
        Assert.Equal(0, sigrok.ExitCode);
        return output;
    }
}
