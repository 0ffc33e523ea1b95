namespace Sk68xx.Cli.Tests;

/// <summary>A wave as an oscilloscope sees it: each edge a ramp of 40 ns, with noise, in steps of 40 mV.</summary>
internal sealed class Trace(Wave wave, double highVolts = 4.8, double lowVolts = 0, double stepNs = 20, double noiseVolts = 0.1)
{
    private const int RampNs = 40;

    /// <summary>One frame, which is 123456 ff0000 on a GRB part, and a rest either side.</summary>
    public static Wave Frame(double zeroHighNs = 300, double oneHighNs = 900) => new Wave(zeroHighNs, oneHighNs, symbolNs: 1270).Low(60_000).Bits("341256 00ff00").Low(210_000);

    /// <summary>A line for each sample, made from its place, its time and its volts.</summary>
    public string Rows(Func<int, double, double, string> row)
    {
        var random = new Random(1);
        byte[] fine = wave.Samples(1e9);
        return string.Concat(Enumerable.Range(0, (int)((fine.Length - RampNs) / stepNs)).Select(sample =>
        {
            double share = fine.AsSpan((int)(sample * stepNs), RampNs).Count((byte)1) / (double)RampNs;
            double volts = lowVolts + (share * (highVolts - lowVolts)) + (noiseVolts * ((2 * random.NextDouble()) - 1));
            return row(sample, (sample * stepNs * 1e-9) - 1e-4, (Math.Round(volts / 0.04) * 0.04) + 0.0) + "\n";
        }));
    }

    public string Csv() => "Time (s),CH1 (V)\n" + Rows((_, seconds, volts) => $"{seconds:E8},{volts:0.00}");
}
