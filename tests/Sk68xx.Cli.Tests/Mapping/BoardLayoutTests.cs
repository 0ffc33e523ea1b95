namespace Sk68xx.Cli.Tests;

public sealed class BoardLayoutTests
{
    private static readonly (double X, double Y)[] Corner = [(10, -10), (12, -10), (14, -10), (14, -17)];

    [Fact]
    public void An_empty_place_on_the_grid_is_a_gap()
    {
        Assert.Equal("0 1 . 2/. . . 3", MapRun.Of(MapRun.Jlc("LED", [(0, 0), (2, 0), (6, 0), (6, -3)])).Rows);
    }

    [Fact]
    public void Parts_placed_by_eye_still_find_their_grid()
    {
        Assert.Equal("0 1 2/5 4 3", MapRun.Of(MapRun.Jlc("LED", [(0, 0.2), (5.2, 0), (9.9, -0.3), (10.2, -5), (4.8, -5.2), (0.3, -4.9)])).Rows);
    }

    [Fact]
    public void Full_rows_are_a_grid_across_a_seam()
    {
        Assert.Equal("0 1 2 3", MapRun.Of(MapRun.Jlc("LED", [(0, 0), (10, 0), (24, 0), (34, 0)])).Rows);
    }

    [Fact]
    public void A_bottom_side_is_seen_from_below()
    {
        Assert.Equal("0 1 2/. . 3", MapRun.Of(MapRun.Jlc("LED", Corner)).Rows);
        Assert.Equal("2 1 0/3 . .", MapRun.Of(MapRun.Jlc("LED", Corner, "bottom")).Rows);
        Assert.Equal("0 1 2/. . 3", MapRun.Of(MapRun.Jlc("LED", Corner, "bottom"), "--no-mirror").Rows);
    }

    // Cells whose diagonal is under the distance between neighbours always part them, so the smallest grid is no finer.
    [Theory]
    [InlineData(8)]
    [InlineData(12)]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(60)]
    public void A_ring_keeps_its_shape_on_a_small_grid(int count)
    {
        (double X, double Y)[] ring = [.. Enumerable.Range(0, count).Select(i => (Math.Sin(Math.Tau * i / count), Math.Cos(Math.Tau * i / count)))];

        PixelMap map = MapRun.Of(MapRun.Jlc("D", ring.Select(at => (100 + (30 * at.X), -80 + (30 * at.Y))))).Map;

        Assert.Equal(map.Width, map.Height);
        Assert.InRange(map.Width, 3, (Math.Sqrt(2) / Math.Sin(Math.PI / count)) + 1);
        Assert.All(Enumerable.Range(0, count), pixel =>
        {
            int cell = Enumerable.Range(0, map.Width * map.Height).Single(cell => map.IndexOf(cell % map.Width, cell / map.Width) == pixel);
            double radius = (map.Width - 1) / 2.0;
            Assert.Equal(radius * (1 + ring[pixel].X), cell % map.Width, tolerance: 1);
            Assert.Equal(radius * (1 - ring[pixel].Y), cell / map.Width, tolerance: 1);
        });
    }

    [Fact]
    public void Leds_that_no_grid_within_the_limit_parts_are_named()
    {
        MapRun.Of(MapRun.Jlc("LED", [(0, 0), (0.013, 0.007), (0.02, 0.03), (100, 71)])).AssertRefused("LED1 and LED2", "16384 cells");
    }

    [Fact]
    public void The_layout_is_printed_and_drawn_with_its_path()
    {
        using var folder = new TempFolder();

        ToolRun run = ToolRun.Of("map", folder.Write("board.csv", MapRun.Jlc("LED", Corner)), "--picture", folder.PathTo("board.png"));

        Assert.Contains("0 1 2\n. . 3\n", run.Out.ReplaceLineEndings("\n"));
        var picture = BigGustave.Png.Open(folder.PathTo("board.png"));
        int cell = picture.Width / 3;
        Assert.Equal(2 * cell, picture.Height);
        Assert.NotEqual(picture.GetPixel(0, 0), picture.GetPixel(5 * cell / 2, cell));
        Assert.Equal(picture.GetPixel(0, 0), picture.GetPixel(3 * cell / 2, cell));
    }

    [Fact]
    public void The_placement_file_is_never_overwritten()
    {
        using var folder = new TempFolder();
        string board = folder.Write("board.csv", MapRun.Jlc("LED", Corner));

        ToolRun.Of("map", board, "--out", board).AssertRefused(ExitCode.BadInput, "overwrite");
        Assert.StartsWith("Designator", File.ReadAllText(board));
    }
}
