namespace Sk68xx.Cli.Tests;

public sealed class FrequencyOptionTests
{
    [Theory]
    [InlineData("12500000")]
    [InlineData("12.5MHz")]
    [InlineData(" 12.5 m hz ")]
    [InlineData("12,5M")]
    [InlineData("12500k")]
    [InlineData("12500.kHz")]
    [InlineData(".0125G")]
    [InlineData("1.25e7")]
    [InlineData("+1.25E+7Hz")]
    [InlineData("125e-1M")]
    [InlineData("12.5 MSa/s")]
    [InlineData("12.5MS/s")]
    [InlineData("12 500 000")]
    [InlineData("12,500,000 Hz")]
    public void A_clock_and_a_sample_rate_take_the_same_spellings(string spelling)
    {
        ToolRun plan = ToolRun.Of("plan", "--chip", "SK6803", "--clock", spelling);
        ToolRun check = CheckRun.OfText("wave.vcd", new Wave().TwoFrames().ToVcd(), "SK6812", "--sample-rate", spelling);

        Assert.Contains("12.5 MHz", plan.Out);
        Assert.Equal(12_500_000, check.Json.Number("sampleRateHz"));
    }

    [Theory]
    [InlineData("fast")]
    [InlineData("3,000")]
    [InlineData("1GHz")]
    [InlineData("1e999")]
    [InlineData("3 5 MHz")]
    public void What_is_no_clock_is_refused_with_the_range(string spelling)
    {
        ToolRun.Of("plan", "--chip", "SK6803", "--clock", spelling).AssertRefused(ExitCode.BadInput, $"'{spelling}'", "1 kHz to 200 MHz");
    }
}
