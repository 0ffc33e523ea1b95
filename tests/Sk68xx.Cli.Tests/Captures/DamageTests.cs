using System.Text;

namespace Sk68xx.Cli.Tests;

public sealed class DamageTests
{
    private static readonly Wave Signal = new Wave().Low(60_000).Bits("341256").Low(60_000);

    [Theory]
    [InlineData("wave.sr")]
    [InlineData("wave.vcd")]
    [InlineData("wave.csv")]
    public void A_file_spoilt_anywhere_gets_a_whole_report_or_one_line_of_refusal(string name)
    {
        var random = new Random(6812);
        byte[] original = Path.GetExtension(name) switch
        {
            ".sr" => Signal.ToSigrok(4),
            ".vcd" => Encoding.UTF8.GetBytes(Signal.ToVcd()),
            _ => Encoding.UTF8.GetBytes("; Samplerate: 50 MHz\nTime [s],DIN\n" + string.Concat(Signal.Changes(50e6).Select(row => $"{row.Seconds},{row.Level}\n"))),
        };

        for (int attempt = 0; attempt < 60; attempt++)
        {
            byte[] spoilt = attempt % 4 == 0 ? original[..random.Next(original.Length)] : [.. original];
            for (int i = 0; i < Math.Min(attempt % 4, spoilt.Length); i++)
            {
                spoilt[random.Next(spoilt.Length)] = random.Next(2) == 0 ? (byte)random.Next(256) : original[random.Next(original.Length)];
            }

            ToolRun run = CheckRun.OfBytes(name, spoilt, "SK6812");

            if (run.ExitCode == ExitCode.BadInput)
            {
                run.AssertRefused(ExitCode.BadInput, name);
                Assert.Empty(run.Out);
            }
            else
            {
                Assert.Equal(run.ExitCode == ExitCode.No, run.Rules().Length > 0);
            }
        }
    }
}
