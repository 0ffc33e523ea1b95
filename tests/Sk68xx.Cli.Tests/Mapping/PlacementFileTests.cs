using System.Text;

namespace Sk68xx.Cli.Tests;

public sealed class PlacementFileTests
{
    private const string Serpentine = "0 1 2 3/7 6 5 4/8 9 10 11";
    private const string AltiumTitle = "Altium Designer Pick and Place Locations\nC:\\Boards\\Badge, rev 2\\Pick Place.csv\n\n========\nDate:       01/09/21\nUnits used: mil\n\n";

    // 2.54 by 5.08 mm, or 100 by 200 mil, and across 1000 mil.
    private static readonly (double X, double Y)[] Places = [.. Enumerable.Range(0, 12).Select(i => (22.86 + (2.54 * (i / 4 == 1 ? 7 - i : i % 4)), -20.32 - (5.08 * (i / 4))))];
    private static readonly string Jlc = MapRun.Jlc("D", Places) + "C1,30,-3,90.0,top\nJ1,1,-1,0,bottom\n";

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["JLCPCB"] = Jlc,
        ["JLCPCB with units"] = Table("Designator,Mid X,Mid Y,Layer,Rotation", (d, x, y) => $"{d},{x:0.0000}mm,{y:0.0000}mm,T,0"),
        ["KiCad CSV"] = Table("Ref,Val,Package,PosX,PosY,Rot,Side", (d, x, y) => $"\"{d}\",\"SK6805-EC15\",\"LED, 1.5\"\"\",{x:0.000000},{y:0.000000},0.000000,top") + "\"D13\",\"1N5819\",\"D_SOD-123\",1,1,0,top\n",
        ["KiCad .pos"] = "### Footprint positions\n## Unit = inches, Angle = deg.\n## Side : top\n" + Table("# Ref   Val    Package   PosX   PosY   Rot  Side", (d, x, y) => $"{d,-6} SK6812  LED_EC3210  {x / 25.4:0.0000}  {y / 25.4:0.0000}  90.0000  top") + "## End\n",
        ["KiCad .pos, split by a spreadsheet"] = "##,Side,:,top\n" + Table("#,Ref,Val,Package,PosX,PosY,Rot,Side", (d, x, y) => $"{d},SK6812,LED,{x:0.##},{y:0.##},90,top,"),
        ["Altium CSV"] = AltiumTitle + Table("\"Designator\",\"Comment\",\"Layer\",\"Footprint\",\"Center-X(mil)\",\"Center-Y(mil)\",\"Rotation\",\"Description\"", (d, x, y) => $"\"{d}\",\"SK6812\",\"TopLayer\",\"EC15\",\"{x / 0.0254:0.000}\",\"{y / 0.0254:0.000}\",\"0\",\"LED,\nRGB\""),
        ["Altium text"] = AltiumTitle + Table("Designator Comment Layer    Footprint Center-X Center-Y Rotation Description", (d, x, y) => $"{d}  \"RGB LED\"  TopLayer \"\"  {x / 0.0254:0.000} {y / 0.0254:0.000} 0 \"Bright, small\""),
        ["older Altium text"] = Table("Designator Footprint   Mid X   Mid Y   Ref X   Ref Y  TB  Rotation Comment\n", (d, x, y) => $"{d} EC15 {x / 0.0254:0}mil {y / 0.0254:0}mil 0mil 0mil T 90.00 SK6805 in reels"),
        ["semicolons and decimal commas"] = Jlc.Replace(',', ';').Replace('.', ','),
        ["quoted decimal commas"] = Table("Designator,Mid X,Mid Y", (d, x, y) => $"{d},\"{x:0.000}\",\"{y:0.000}\"".Replace('.', ',')),
        ["thousands"] = Table("Designator;Center-X(mil);Center-Y(mil)", (d, x, y) => $"{d};{x / 0.0254:#,0};{y / 0.0254:#,0.0}"),
        ["tabs and Windows line ends"] = Jlc.Replace(',', '\t').Replace("\n", "\r\n"),
        ["a title, empty rows and a total"] = "sep=,\nBadge,,,,\n,,,,\n" + Jlc.Replace("D4", ",,,,\nD4") + "Total,14,,,\n",
        ["lower case and other columns first"] = Table("note,y,x,ref", (d, x, y) => $",{y:0.00}, {x:0.00} ,{d.ToLowerInvariant()}"),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_placement_file_is_read_whatever_wrote_it(string form)
    {
        MapRun run = MapRun.Of(Forms[form]);

        Assert.Equal(Serpentine, run.Rows);
        Assert.Contains("grid of 4 by 3, at a pitch of 2.54 by 5.08 mm", run.Run.Out);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("latin1", false)]
    public void A_placement_file_is_read_in_any_encoding(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal(Serpentine, MapRun.Of([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Größe\n" + Jlc)]).Rows);
    }

    [Theory]
    [InlineData("D2,#N/A,0,0,top", "line 3: D2 has '#N/A' for Mid X")]
    [InlineData("D2,1.234.567,0.5,0,top", "'1.234.567' for Mid X")]
    [InlineData("D2,2,54,0,0,top", "line 3: D2 has 6 values, not 5")]
    [InlineData("D2,2.54,0,0,inside", "line 3: D2 is on the side 'inside'")]
    [InlineData("D2,\"2.54,0,0,top", "line 3: a quote is not closed")]
    [InlineData("D1,2.54,0,0,top", "D1 in the chain twice")]
    [InlineData("D2,0,0,0,top", "D1 and D2 in one place")]
    public void A_bad_row_is_refused_by_its_line_or_part(string row, string reason)
    {
        MapRun.Of($"Designator,Mid X,Mid Y,Rotation,Layer\nD1,0,0,0,top\n{row}\nD3,5.08,0,0,top\n").AssertRefused("board.csv", reason);
    }

    [Theory]
    [InlineData("", "no headings")]
    [InlineData("Comment,Designator,Footprint\nSK6812,D1,EC15\n", "no headings")]
    [InlineData("Designator,Mid X,Mid Y\nREF**,1,1\n", "no part with a numbered designator")]
    [InlineData("PK\u0003\u0004", "Save the placements as CSV")]
    public void What_is_no_placement_file_is_refused(string text, string reason) => MapRun.Of(text).AssertRefused(reason);

    [Fact]
    public void Files_beyond_the_limits_are_refused()
    {
        MapRun.Of(new byte[(8 << 20) + 1]).AssertRefused("limit of 8 MB");
        MapRun.Of(new string('x', 5000)).AssertRefused("over 4096 characters");
        MapRun.Of(MapRun.Jlc("LED", Enumerable.Range(0, 16_385).Select(i => (i * 2.0, 0.0)))).AssertRefused("16385 LEDs", "16384");
    }

    private static string Table(string headings, Func<string, double, double, string> row)
    {
        return $"{headings}\n{string.Concat(Places.Select((at, i) => row($"D{i + 1}", at.X, at.Y) + "\n").Order(StringComparer.Ordinal))}";
    }
}
