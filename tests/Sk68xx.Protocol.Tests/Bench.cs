namespace Sk68xx.Tests;

/// <summary>A strip with no corrections, wired to a virtual strip, on a clock that the test moves.</summary>
internal sealed class Bench
{
    public Bench(Chip chip, int pixelCount, TimingPlan plan = null)
    {
        plan ??= PlanFor(chip);
        Output = new RecordingOutput(plan, pixelCount);
        var options = new StripOptions { AcceptHeatRiskAboveGainLevel4 = true, Clock = () => Now };
        Strip = new Strip(Output, plan, pixelCount, options) { Gamma = 1, Dither = DitherMode.Off, FourthChannel = FourthChannelMode.Manual };
    }

    public TimeSpan Now { get; set; }

    public RecordingOutput Output { get; }

    public Strip Strip { get; }

    public VirtualStrip Leds => Output.Leds;

    public static TimingPlan PlanFor(Chip chip) => TimingPlan.Solve(chip, SpiCapabilities.MeadowF7);

    public static TimingPlan PlanAt(Chip chip, long clockHz, double marginNs = 15) => TimingPlan.Solve(chip, new SpiCapabilities([clockHz]), marginNs);

    public string[] Show(params string[] colors)
    {
        Strip.SetPixels([.. colors.Select(Rgbw.Parse)]);
        Strip.Show();
        return Output.Hex;
    }

    public Rgbw ShowFilled(Rgbw color)
    {
        Strip.Fill(color);
        Strip.Show();
        return Leds.Pixels[0];
    }
}
