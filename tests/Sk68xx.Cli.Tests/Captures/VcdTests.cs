namespace Sk68xx.Cli.Tests;

public sealed class VcdTests
{
    private const string Head = "$timescale 1 ns $end\n$var wire 1 ! DIN $end\n$enddefinitions $end\n";

    [Fact]
    public void A_simulators_dump_is_read_past_its_vectors_comments_and_unknowns()
    {
        IEnumerable<string> changes = new Wave().TwoFrames().Changes(1e9).Select(change => $"#{change.Seconds * 100_000_000_000:0}\nb{change.Level} #a\nb1010 $\nr1.5 r\n");
        string vcd = $"""
            $date today $end
            $timescale
                10ps
            $end
            $scope module top $end
            $var reg 4 $ count [3:0] $end
            $var real 1 r volts $end
            $var wire 1 #a led data $end
            $upscope $end
            $enddefinitions $end
            $dumpvars x#a bxxxx $ $end
            $comment 1#a is not a change here $end
            {string.Concat(changes)}
            """;

        ToolRun run = CheckRun.OfText("dump", vcd, "SK6812", "--channel", "led data");

        Assert.Equal(["123456 ff0000", "000000 0000a5"], run.Frames());
        Assert.Equal(900, run.Time("T1H").Number("typicalNs"));
    }

    [Fact]
    public void Two_wires_of_one_name_must_be_chosen_between_by_place()
    {
        string vcd = "$var wire 1 ? DIN $end\n" + new Wave().TwoFrames().ToVcd();

        CheckRun.OfText("dump.vcd", vcd, "SK6812", "--channel", "DIN").AssertRefused(ExitCode.BadInput, "2 channels called 'DIN'", "0, 1");
        Assert.Equal(2, CheckRun.OfText("dump.vcd", vcd, "SK6812", "--channel", "1").Frames().Length);
    }

    [Fact]
    public void Wires_of_one_name_in_several_scopes_are_told_by_their_paths()
    {
        string vcd = Nested("$scope module a $end $var wire 1 ! out $end $upscope $end $scope module b $end $var wire 1 ? out $end $upscope $end");

        CheckRun.OfText("dump.vcd", vcd, "SK6812").AssertRefused(ExitCode.BadInput, "signals on top.a.out, top.b.out");
        CheckRun.OfText("dump.vcd", vcd, "SK6812", "--channel", "out").AssertRefused(ExitCode.BadInput, "path of one: top.a.out, top.b.out");
        Assert.All(["top.b.out", "B.out", "1"], name => Assert.Equal("top.b.out", CheckRun.OfText("dump.vcd", vcd, "SK6812", "--channel", name).Json.GetProperty("channel").GetString()));
    }

    [Fact]
    public void One_wire_that_passes_through_several_scopes_is_one_signal()
    {
        string vcd = Nested("$var wire 1 ! out $end $scope module a $end $var wire 1 ! out $end $upscope $end $var reg 2 ? count $end");

        Assert.Equal(2, CheckRun.OfText("dump.vcd", vcd, "SK6812").Frames().Length);
        Assert.Equal(2, CheckRun.OfText("dump.vcd", vcd, "SK6812", "--channel", "out").Frames().Length);
    }

    [Theory]
    [InlineData("1 s", null, "steps of 1 s, too coarse")]
    [InlineData("1 ms", "100", "At 100 Hz")]
    public void A_coarse_dump_is_described_in_a_unit_that_suits_it(string timescale, string? rate, string advice)
    {
        using var folder = new TempFolder();
        string file = folder.Write("dump.vcd", new Wave().TwoFrames().ToVcd().Replace("1 ns", timescale));

        ToolRun run = ToolRun.Of(["check", file, "--chip", "SK6812", .. rate is null ? [] : new[] { "--sample-rate", rate }]);

        Assert.Contains(advice, run.Out);
        Assert.DoesNotContain(" 0 MHz", run.Out);
    }

    [Fact]
    public void Scopes_without_end_are_refused()
    {
        CheckRun.OfText("dump.vcd", Nested(string.Concat(Enumerable.Repeat("$scope module m $end\n", 600))), "SK6812").AssertRefused(ExitCode.BadInput, "over 1000 characters");
    }

    [Theory]
    [InlineData("$timescale 1 ns $end\n$var wire 1 ! DIN", "no $enddefinitions")]
    [InlineData("$var wire 1 ! DIN $end\n$enddefinitions $end\n", "no $timescale")]
    [InlineData("$timescale 1 week $end\n", "'1week' is not a timescale")]
    [InlineData(Head + "#0 0!\n#20 1!\n#10 0!\n", "line 6: time runs backwards")]
    [InlineData(Head + "#0 0!\n#2.5 1!\n", "line 5: '#2.5' is not a time")]
    [InlineData(Head + "#0 1?\n", "no $var has the code '?'")]
    [InlineData(Head + "#0 hello\n", "'hello' is neither")]
    public void A_broken_dump_is_refused(string vcd, string reason) => CheckRun.OfText("dump.vcd", vcd, "SK6812").AssertRefused(ExitCode.BadInput, reason);

    /// <summary>The same two frames on the codes ! and ?, below a top module that holds these declarations.</summary>
    private static string Nested(string declarations)
    {
        IEnumerable<string> changes = new Wave().TwoFrames().Changes(1e9).Select(change => $"#{change.Seconds * 1_000_000_000:0} {change.Level}! {change.Level}?\n");
        return $"$timescale 1 ns $end $scope module top $end\n{declarations}\n$upscope $end $enddefinitions $end\n{string.Concat(changes)}";
    }
}
