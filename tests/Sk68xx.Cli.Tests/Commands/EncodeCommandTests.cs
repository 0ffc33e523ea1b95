namespace Sk68xx.Cli.Tests;

public sealed class EncodeCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string OutPath => _folder.PathTo("frame.spi");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("SK6812", 12_000_000, "808080", "010203")]
    [InlineData("SK6812", 12_000_000, "80808000", "ffff80800101")]
    [InlineData("SKC6812", 3_000_000, "80808000", "01020304")]
    [InlineData("SK9810", 6_000_000, "800000010203", "ffff00007f7f")]
    public void Colours_are_sent_uncorrected(string name, long clock, params string[] colors)
    {
        var leds = new VirtualStrip(Chip.Find(name), 2, clock);

        Assert.Equal(0, ToolRun.Of(["encode", "--chip", name, "--out", OutPath, .. colors]).ExitCode);
        leds.Write(File.ReadAllBytes(OutPath));

        Assert.Equal(colors.Select(Rgbw.Parse), leds.Pixels);
        Assert.Empty(leds.Violations);
    }

    [Fact]
    public void A_gain_above_4_is_written_with_a_warning_about_heat()
    {
        var leds = new VirtualStrip(Chip.Sk9810, 1, 6_000_000);

        var run = ToolRun.Of("encode", "--chip", "SK9810", "--gain", "1,4,16", "--out", OutPath, "ffffff");
        leds.Write(File.ReadAllBytes(OutPath));

        Assert.Equal(Gain.FromLevels(1, 4, 16), leds.Gain);
        Assert.Contains("overheat", run.Error);
    }

    [Theory]
    [InlineData("--chip SK6812 ff0000ff", "6 hex digits")]
    [InlineData("--chip SK9810 f00", "12 hex digits")]
    [InlineData("--chip SK9810 ornage", "Did you mean orange?")]
    [InlineData("--chip SK9810 --gain 17 ffffff", "1 to 16")]
    [InlineData("--chip SK6812 --gain 2 ffffff", "no current gain")]
    public void A_refusal_leaves_an_existing_file_alone(string line, string words)
    {
        File.WriteAllText(OutPath, "precious");

        ToolRun.Of(["encode", "--out", OutPath, .. line.Split(' ')]).AssertRefused(2, words);

        Assert.Equal("precious", File.ReadAllText(OutPath));
    }

    [Fact]
    public void A_folder_that_does_not_exist_is_named()
    {
        ToolRun.Of("encode", "--chip", "SK6812", "--out", _folder.PathTo("nowhere/frame.spi"), "ffffff").AssertRefused(2, "nowhere");
    }
}
