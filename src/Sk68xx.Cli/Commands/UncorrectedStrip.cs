namespace Sk68xx.Cli;

internal static class UncorrectedStrip
{
    /// <summary>A strip that sends colours as they were typed. It takes any gain, since <see cref="ChipInput.Gain"/> warns of heat.</summary>
    public static Strip Create(Stream output, TimingPlan plan, int pixelCount)
    {
        return new Strip(new StreamOutput(output), plan, pixelCount, new StripOptions { AcceptHeatRiskAboveGainLevel4 = true })
        {
            Gamma = 1,
            FourthChannel = FourthChannelMode.Manual,
        };
    }
}
