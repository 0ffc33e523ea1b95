namespace Sk68xx.Cli.Tests;

public sealed class ScopeTests
{
    private static readonly Trace Good = new(Trace.Frame());

    private static readonly string[] Sidebar = ["Record Length,1.6e+04,", "Sample Interval,2e-08,s", ",,", "Source,CH1,", "Vertical Units,V,"];

    private static readonly Dictionary<string, Func<string>> Forms = new()
    {
        ["Rigol, with a start and an increment"] = () => "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-1.000000e-04,2.000000e-08\n" + Good.Rows((n, _, v) => $"{n},{v:0.00e+00},5.00e+00,"),
        ["Rigol, with another word for its count"] = () => Forms["Rigol, with a start and an increment"]().Replace("Sequence", "Folge"),
        ["Rigol, with no column of times"] = () => "CH1V,t0 =-1.000000e-04, tInc = 2.000000e-08,\n" + Good.Rows((_, _, v) => $"{v:0.00e+00},,"),
        ["Rigol, with times"] = () => "X,CH1,\nSecond,Volt,\n" + Good.Rows((_, t, v) => $"{(float)t:0.0000000e+00},{v:0.00000e+00},"),
        ["Rigol, with units in one row"] = () => "X,CH1 (V)\n" + Good.Rows((_, t, v) => $"{t:0.00000000},{v:0.00}"),
        ["Siglent"] = () => "Record Length,Analog:16000\nSample Interval,CH1:0.0000000200000\nVertical Offset,CH1:0.00,,,\nHorizontal Units,us,,,\nSource,CH1\nSecond,Volt\n" + Good.Rows((_, t, v) => $"{t:0.00000000000},{v:0.00000}"),
        ["Siglent, beside its settings"] = () => "Record Length,16000,,Source,CH1\nSample Interval,CH1:0.00000002,,Second,Volt\n" + Good.Rows((_, t, v) => $",,,{t:0.00000000000},{v:0.00}"),
        ["Tektronix"] = () => "Model,MDO34\n\nSample Interval,2e-08\nRecord Length,16000\nVertical Offset,0\n,\nLabel,\nTIME,CH1\n" + Good.Rows((_, t, v) => $"{t:0.0000000e+00},{v:0.##}"),
        ["Tektronix, beside its settings"] = () => Good.Rows((n, t, v) => $"{Sidebar.ElementAtOrDefault(n) ?? ",,"},  {t:0.000000000000},  {v:0.00000},"),
        ["Tektronix, with semicolons"] = () => Forms["Tektronix, beside its settings"]().Replace(',', ';').Replace('.', ','),
        ["Tektronix, with two blocks"] = () => Good.Rows((n, t, v) => $"{Sidebar.ElementAtOrDefault(n) ?? ",,"},{t:E8},{v:0.00},,{Sidebar.ElementAtOrDefault(n)?.Replace("CH1", "CH2") ?? ",,"},{t:E8},5.0,"),
        ["Keysight, with empty first rows"] = () => "x-axis,CH1\nsecond,Volt\n" + Good.Rows((n, t, v) => $"{t:+0.00000E+00;-0.00000E+00},{(n < 3 ? "" : $"{v:0.000E+00}")}"),
        ["PicoScope, in millivolts"] = () => "Time\tCH1\n(us)\t(mV)\n\n" + Good.Rows((_, t, v) => $"{t * 1e6:0.000}\t{v * 1000:0}"),
        ["DSView"] = () => "; Sample rate: 50 MHz\n CH1 (Unit: V)\n" + Good.Rows((_, _, v) => $"{v:0.00000}"),
        ["sample numbers beside the times"] = () => "sample,time,CH1\n" + Good.Rows((n, t, v) => $"{n},{t:E8},{v:0.00}"),
        ["units in every cell"] = () => "Time,CH1\n" + Good.Rows((_, t, v) => $"{t * 1e6:0.000} µs,{v * 1000:0} mV"),
        ["times cut to three digits"] = () => "Sample Interval,2.00E-08\nTIME,CH1\n" + Good.Rows((_, t, v) => $"{t:0.00E+00},{v:0.##}"),
        ["a rest that reads 0"] = () => "Time,CH1\n" + new Trace(Trace.Frame(), noiseVolts: 0).Rows((_, t, v) => $"{t:E8},{v:0.##}"),
        ["a channel of noise beside it"] = () => "Time,CH1,CH2\n" + Good.Rows((n, t, v) => $"{t:E8},{v:0.00},{n * 7919 % 13 * 0.02:0.00}"),
        ["a rule under the headings"] = () => "Time,CH1\n----,---\n" + Good.Rows((_, t, v) => $"{t:E8},{v:0.00}"),
        ["a row of units"] = () => "Time,CH1\nus,V\n" + Good.Rows((_, t, v) => $"{t * 1e6:0.000},{v:0.00}"),
        ["a start and an increment above bare volts"] = () => "Start,-1e-04\nIncrement,2e-08\nCH1\n" + Good.Rows((_, _, v) => $"{v:0.00}"),
        ["an index and an interval"] = () => "Time interval :,0.02000us\n\nindex,CH1(mV)\n" + Good.Rows((n, _, v) => $"{n + 1},{v * 1000:0.00}"),
        ["the same times beside each channel"] = () => "TIME,CH1,,TIME,CH2\n" + Good.Rows((_, t, v) => $"{t:E8},{v:0.00},,{t:E8},5.04"),
        ["a spike"] = () => "Time,CH1\n" + Good.Rows((n, t, v) => $"{t:E8},{(n == 0 ? 40 : v):0.00}"),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void An_export_of_volts_is_read_whoever_made_the_scope(string form)
    {
        ToolRun run = CheckRun.OfText("scope.csv", Forms[form](), "SK6812");

        Assert.Equal(["123456 ff0000"], run.Frames());
        Assert.Empty(run.Rules());
        Assert.Equal(("CH1", 50_000_000), (run.Json.GetProperty("channel").GetString(), run.Json.Number("sampleRateHz")));
        Assert.Equal(4.8, run.Json.GetProperty("levels").GetProperty("highVolts").GetDouble(), tolerance: 0.05);
    }

    [Fact]
    public void Edges_are_timed_between_the_samples()
    {
        ToolRun run = CheckRun.OfText("scope.csv", new Trace(Trace.Frame(310, 887), noiseVolts: 0).Csv(), "SK6812");

        Assert.All(["leastNs", "mostNs"], key => Assert.InRange(run.Time("T0H").Number(key), 309, 311));
        Assert.All(["leastNs", "mostNs"], key => Assert.InRange(run.Time("T1H").Number(key), 886, 888));
    }

    [Fact]
    public void Rows_at_uneven_steps_keep_their_own_times()
    {
        string rows = new Trace(Trace.Frame(), noiseVolts: 0).Rows((n, t, v) => n is > 10 and < 2000 ? "" : $"{t:E8},{v:0.00}");

        ToolRun run = CheckRun.OfText("spice.csv", "time,V(din)\n" + rows, "SK6812");

        Assert.Equal(900, run.Time("T1H").Number("typicalNs"));
    }

    [Theory]
    [InlineData("SK6803", 3.3, 0, "5", "HighLevel", "level shifter")]
    [InlineData("SK6812", 2.4, 0, "5", "HighLevel", "level shifter")]
    [InlineData("SK6803", 0.48, 0, "5", "HighLevel", "10×")]
    [InlineData("SK6803", 48, 0, "5", "HighLevel", "10×")]
    [InlineData("SK6803", 5, 0, "3.7V", "HighLevel", "higher voltage")]
    [InlineData("SK6803", 5, 1.8, "5", "LowLevel", "grounds")]
    public void A_level_that_the_part_cannot_take_breaks_a_rule(string chip, double high, double low, string supply, string rule, string cause)
    {
        ToolRun run = CheckRun.OfText("scope.csv", new Trace(Trace.Frame(), high, low, noiseVolts: 0.02).Csv(), chip, "--supply", supply);

        Assert.Equal(ExitCode.No, run.ExitCode);
        Assert.Equal([rule], run.Rules());
        Assert.Contains(cause, run.Violation(rule).GetProperty("cause").GetString());
        Assert.Equal(["123456 ff0000"], run.Frames());
    }

    [Fact]
    public void A_high_of_3_3_volts_is_enough_on_a_supply_of_4_5()
    {
        Assert.Empty(CheckRun.OfText("scope.csv", new Trace(Trace.Frame(), 3.3).Csv(), "SK6803", "--supply", "4,5").Rules());
    }

    [Theory]
    [InlineData(3.32, 0, "3.32 V may not be enough")]
    [InlineData(4, -1, "DC coupling")]
    public void A_level_that_cannot_be_judged_is_explained_and_breaks_no_rule(double high, double low, string advice)
    {
        using var folder = new TempFolder();

        ToolRun run = ToolRun.Of("check", folder.Write("scope.csv", new Trace(Trace.Frame(), high, low, noiseVolts: 0).Csv()), "--chip", "SK6812");

        Assert.Equal(ExitCode.Done, run.ExitCode);
        Assert.Contains(advice, run.Out);
        Assert.DoesNotContain("In spec", run.Out);
    }

    [Fact]
    public void Volts_beside_levels_are_read_when_named()
    {
        string csv = "Time,D0,CH1\n" + new Trace(Trace.Frame(), 3.3).Rows((_, t, v) => $"{t:E8},{(v > 1.6 ? 1 : 0)},{v:0.00}");

        Assert.Empty(CheckRun.OfText("mixed.csv", csv, "SK6803").Rules());
        Assert.Equal(["HighLevel"], CheckRun.OfText("mixed.csv", csv, "SK6803", "--channel", "ch1").Rules());
    }

    [Theory]
    [InlineData("Time,CH1\n0,4.96\n1e-8,5.04\n2e-8,5.00\n", "CH1 stays near 5.00 V")]
    [InlineData("Time,CH1\n0,0.02\n1e-8,4.9\n2e-8,-inf\n", "line 4: '-inf' is not a voltage")]
    [InlineData("Time,CH1\n0.000,0.02\n0.000,4.9\n0.000,0.04\n", "lost digits")]
    [InlineData("0.02\n4.9\n0.04\n", "--sample-rate")]
    public void Volts_that_cannot_be_used_are_refused(string csv, string reason) => CheckRun.OfText("a.csv", csv, "SK6812").AssertRefused(ExitCode.BadInput, reason);
}
