namespace Sk68xx.Cli.Tests;

public sealed class LedFinderTests
{
    private const string Headings = "Ref,Val,Package,PosX,PosY,Rot,Side\n";

    // Four keys: their LEDs are D1 to D4, and beside each is its diode.
    private static readonly (double X, double Y)[] Keys = [(0, 0), (19, 0), (19, -19), (0, -19)];
    private static readonly string Keypad = MapRun.Jlc("D", Keys) + string.Concat(Keys.Select((at, i) => $"D{i + 5},{at.X + 8},{at.Y - 5},90,top\n"));

    [Theory]
    [InlineData("U1,SK6805,EC15,0,0,0,top\nU2,SK6805,EC15,3,0,0,top\nU3,74AHCT125,SO-14,9,9,0,top\nD1,Red,LED_0603,5,5,0,top\nJ1,SK6805_OUT,PinHeader,7,7,0,top")]
    [InlineData("D1,1N4148,SOD-123,5,5,0,top\nD2,~,LED_RGB_2020,0,0,0,top\nD3,~,LED_RGB_2020,3,0,0,top\nU1,OLED,SSD1306,9,9,0,top")]
    [InlineData("D1,,,5,5,0,top\nLED1,,,0,0,0,top\nLED2,,,3,0,0,top")]
    [InlineData("D1,SS14,SMA,5,5,0,top\nD2,C2890036,X,0,0,0,top\nD3,C2890036,X,3,0,0,top")]
    public void Leds_are_told_from_other_parts(string rows) => Assert.Equal("0 1", MapRun.Of(Headings + rows).Rows);

    [Fact]
    public void Diodes_that_share_the_prefix_are_asked_about()
    {
        MapRun.Of(Keypad).AssertRefused("D1-D4 (4 on the top at 0°)", "D5-D8 (4 on the top at 90°)", "--parts D1-D4");
        Assert.Equal("0 1/3 2", MapRun.Of(Keypad, "--parts", "D1-D4").Rows);
    }

    [Fact]
    public void A_part_for_each_key_may_be_its_diode()
    {
        MapRun.Of(MapRun.Jlc("D", Keys) + string.Concat(Keys.Select((at, i) => $"SW{i + 1},{at.X},{at.Y + 5},0,top\n"))).AssertRefused("--parts");
    }

    [Fact]
    public void One_diode_away_from_the_leds_is_noticed() => MapRun.Of(MapRun.Jlc("D", [.. Keys, (60, 11)])).AssertRefused("D1-D5", "--parts");

    [Theory]
    [InlineData("D1,SK6812,A,0,0,0,top\nD2,SK6812,A,3,0,0,bottom", "D2 (1 of 'SK6812 A' on the bottom)")]
    [InlineData("D1,Red,LED_0603,0,0,0,top\nD2,RGB,LED_2020,3,0,0,top", "D1 (1 of 'Red LED_0603' on the top)")]
    [InlineData("U1,,,0,0,0,top\nU2,,,3,0,0,top\nC1,,,1,1,0,top", "U1-U2 (2); C1 (1)")]
    public void Where_it_is_open_what_was_found_is_listed(string rows, string found) => MapRun.Of(Headings + rows).AssertRefused(found, "--parts");

    [Theory]
    [InlineData("D4-D1", "3 2/0 1")]
    [InlineData("d1-2, D4 ,D3", "0 1/2 3")]
    [InlineData("D2", "0")]
    public void The_list_of_parts_gives_the_order(string parts, string rows) => Assert.Equal(rows, MapRun.Of(Keypad, "--parts", parts).Rows);

    [Fact]
    public void A_prefix_takes_all_its_parts_and_skips_missing_numbers()
    {
        Assert.Equal("0 1 2", MapRun.Of(Headings + "U10,,,6,0,0,top\nU2,,,0,0,0,top\nU7,,,3,0,0,top", "--parts", "U").Rows);
    }

    [Theory]
    [InlineData("D1-D64", "no part D64. Give --parts from among D1-D8")]
    [InlineData("LED1-LED4", "It has D1-D8 (8)")]
    [InlineData("D1-D3,D2", "D2 in the chain twice")]
    [InlineData("1-4", "'1-4' is not a part")]
    [InlineData("D1-U4", "'D1-U4' is not a part")]
    public void A_list_that_does_not_fit_the_board_is_refused(string parts, string reason) => MapRun.Of(Keypad, "--parts", parts).AssertRefused(reason);
}
