using System.Text;

namespace Sk68xx.Cli.Tests;

public sealed class CsvTests
{
    private const double RateHz = 50e6;

    private static readonly Wave Signal = new Wave(symbolNs: 1260).TwoFrames();
    private static readonly string Logic2 = Table("Time [s],Channel 0,Channel 1", (seconds, level) => $"{seconds:0.000000000},X,{level}");

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["Logic 2"] = Logic2,
        ["Logic 2 with timestamps"] = Table("Time [s],DIN", (seconds, level) => $"2024-05-06T07:08:{seconds + 9.9997m:00.000000000}+02:00,{level}"),
        ["Logic 2 before its trigger"] = Table("Time [s],DIN", (seconds, level) => $"{seconds - 0.0004m:0.000000000},{level}"),
        ["Logic 1, with no row for the end"] = Table("Time[s], Channel 0", (seconds, level) => $"{seconds:0.000000000000000}, {level}", skipLast: 1),
        ["semicolons and decimal commas"] = Logic2.Replace(',', ';').Replace('.', ','),
        ["tabs"] = Logic2.Replace(',', '\t'),
        ["Windows line ends"] = Logic2.Replace("\n", "\r\n"),
        ["old Macintosh line ends"] = Logic2.Replace('\n', '\r'),
        ["quotes and decimal commas"] = Table("\"Time [s]\",\"Data, in\"", (seconds, level) => $"\"{$"{seconds}".Replace('.', ',')}\",\"{level}\""),
        ["exponents"] = Table("Time [s],DIN", (seconds, level) => $"{seconds:0.000000E+00},{level}"),
        ["levels with exponents"] = Table("Time [s],DIN", (seconds, level) => $"{seconds:E9},{level:E6}"),
        ["levels with two decimals"] = Table("Time [s];DIN", (seconds, level) => $"{seconds};{level},00"),
        ["microseconds"] = Table("Time (µs),DIN", (seconds, level) => $"{seconds * 1_000_000},{level}"),
        ["times in groups"] = Table("Time,DIN", (seconds, level) => $"{(seconds * 1000) + 4:0.000000} ms,{level}".Insert(5, " ")),
        ["times in groups, each in its own unit"] = Table("Time [s];DIN", (seconds, level) => seconds < 0.0005m ? $"{seconds * 1_000_000_000:0 000} ns;{level}".TrimStart() : $"{seconds:0.000000000}s;{level}".Insert(8, "\u202F").Insert(5, "\u202F")),
        ["a title, comments and empty rows"] = $"sep=,\nKitchen strip\n# second try\n\n{Logic2.Replace("1\n", "1\n,,\n; note\n")}\n\n",
        ["no headings"] = Table("", (seconds, level) => $"{seconds:0.000000000},{level}"),
        ["an analogue column"] = Table("Volts,Time [s],DIN", (seconds, level) => $"{0.02 + (level * 4.9):0.00},{seconds},{level}"),
        ["an empty column"] = Table("Time [s],DIN,Notes", (seconds, level) => $"{seconds},{level},"),
        ["channels named by numbers"] = $"; Channels (3/8): 0, 1, 2\n; Samplerate: 50 MHz\n0,1,2\n{string.Join(",0,0\n", Signal.Samples(RateHz))},0,0",
        ["a row for each sample"] = $"; Samplerate: 50 MHz\nlogic\n{string.Join('\n', Signal.Samples(RateHz))}",
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void An_export_is_read_however_it_was_saved(string form) => AssertRead(CheckRun.OfText("digital.csv", Forms[form], "SK6812"));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("latin1", false)]
    public void An_export_is_read_in_any_encoding_and_under_any_name(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);

        AssertRead(CheckRun.OfBytes("export.txt", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Forms["microseconds"])], "SK6812"));
    }

    [Fact]
    public void Sample_numbers_need_their_rate()
    {
        string csv = Table("Sample, Channel 0", (seconds, level) => $"{seconds * (decimal)RateHz:0}, {level}");

        CheckRun.OfText("digital.csv", csv, "SK6812").AssertRefused(ExitCode.BadInput, "--sample-rate");
        AssertRead(CheckRun.OfText("digital.csv", csv, "SK6812", "--sample-rate", "50MHz"));
    }

    [Fact]
    public void Evenly_timed_rows_give_the_sample_rate()
    {
        IEnumerable<string> rows = Signal.Samples(RateHz).Select((level, sample) => $"{sample * 20},{level}\n");

        ToolRun run = CheckRun.OfText("export.csv", "Time,D0\n" + string.Concat(rows), "SK6812");

        AssertRead(run);
        Assert.Equal(RateHz, run.Json.Number("sampleRateHz"));
    }

    [Fact]
    public void Two_busy_channels_must_be_chosen_between_by_name_or_place()
    {
        string csv = Table("Time [s],Inverted,Data", (seconds, level) => $"{seconds},{1 - level},{level}");

        CheckRun.OfText("digital.csv", csv, "SK6812").AssertRefused(ExitCode.BadInput, "Inverted, Data", "--channel");
        CheckRun.OfText("digital.csv", csv, "SK6812", "--channel", "D7").AssertRefused(ExitCode.BadInput, "'D7'", "Inverted, Data");
        AssertRead(CheckRun.OfText("digital.csv", csv, "SK6812", "--channel", "data"));
        AssertRead(CheckRun.OfText("digital.csv", csv, "SK6812", "--channel", "1"));
    }

    [Theory]
    [InlineData("0.3,high", "line 5", "'high' is not a level")]
    [InlineData("soon,1", "line 5", "'soon' is not a time")]
    [InlineData("#N/A,1", "line 5", "'#N/A' is not a time")]
    [InlineData("1e28,1", "line 5", "'1e28' is not a time")]
    [InlineData("0.1,1", "line 5", "backwards")]
    [InlineData("0.2,1", "line 5", "lost digits")]
    [InlineData("0,3,1", "line 5", "3 values, not 2")]
    public void A_bad_row_is_refused_with_its_line_and_nothing_is_printed(string row, string line, string reason)
    {
        ToolRun run = CheckRun.OfText("digital.csv", $"Time [s],DIN\r\n0.0,0\r\n0.1,1\r\n0.2,0\r\n{row}\r\n", "SK6812");

        run.AssertRefused(ExitCode.BadInput, "digital.csv", line, reason);
        Assert.Empty(run.Out);
    }

    [Theory]
    [InlineData("Time [s],Channel 0\n", "no rows")]
    [InlineData("Time [s],Channel 0\n0.0,low\n0.1,high\n", "no channel of levels")]
    [InlineData("Time [s],Channel 0\nNaN,0\n0.1,1\n", "line 2: 'NaN' is not a time")]
    [InlineData("Time[s], A, Time[s], B\n0.0, 0, 0.0, 1\n", "more than one column of times")]
    public void A_table_with_no_digital_capture_is_refused(string csv, string reason) => CheckRun.OfText("a.csv", csv, "SK6812").AssertRefused(ExitCode.BadInput, reason);

    [Fact]
    public void An_endless_line_is_refused() => CheckRun.OfText("a.csv", new string('0', 100_000), "SK6812").AssertRefused(ExitCode.BadInput, "line of over");

    private static string Table(string headings, Func<decimal, int, string> row, int skipLast = 0)
    {
        return $"{headings}\n{string.Concat(Signal.Changes(RateHz).SkipLast(skipLast).Select(change => row(change.Seconds, change.Level) + "\n"))}";
    }

    private static void AssertRead(ToolRun run)
    {
        Assert.Equal(["123456 ff0000", "000000 0000a5"], run.Frames());
        Assert.Equal((300, 900), (run.Time("T0H").Number("typicalNs"), run.Time("T1H").Number("typicalNs")));
        Assert.Empty(run.Rules());
    }
}
