namespace Sk68xx.Lighting.Tests;

public class SegmentTests
{
    [Fact]
    public void Each_segment_runs_its_own_effect_and_gaps_are_dark()
    {
        using var rig = new Rig(Rig.Plain(5));

        Assert.Equal(["0000ff", "0000ff", "000000", "010100", "020100"], rig.Show(Solid(0, 2, "0000ff"), Places(3, 5)));
    }

    [Fact]
    public void The_later_segment_shows_where_two_overlap_unless_it_is_off()
    {
        using var rig = new Rig(Rig.Plain(3));

        Assert.Equal(["0000ff", "00ff00", "0000ff"], rig.Show(Solid(0, 3, "0000ff"), Solid(1, 2, "00ff00")));
        Assert.Equal(["0000ff", "0000ff", "0000ff"], rig.Show(Solid(0, 3, "0000ff"), Solid(1, 2, "00ff00") with { On = false }));
    }

    [Fact]
    public void Sixteen_segments_all_show()
    {
        using var rig = new Rig(Rig.Plain(16));
        string[] colors = [.. Enumerable.Range(1, 16).Select(i => $"0000{i:x2}")];

        Assert.Equal(colors, rig.Show([.. colors.Select((color, i) => Solid(i, i + 1, color))]));
    }

    [Theory]
    [InlineData(true, false, "4321")]
    [InlineData(false, true, "1221")]
    [InlineData(false, true, "12321")]
    [InlineData(true, true, "32123")]
    [InlineData(true, true, "1")]
    public void Reverse_and_mirror_rearrange_a_segment_within_its_bounds(bool reverse, bool mirror, string columns)
    {
        using var rig = new Rig(Rig.Plain(columns.Length + 2));

        string[] shown = rig.Show(Places(1, columns.Length + 1) with { Reverse = reverse, Mirror = mirror });

        Assert.Equal($"0{columns}0", string.Concat(shown.Select(hex => hex[1])));
    }

    [Fact]
    public void A_segments_brightness_is_a_share_of_light_whatever_the_gamma()
    {
        AppConfig plain = Rig.Plain(1);
        using var rig = new Rig(plain with { Strip = plain.Strip with { Gamma = 2.2 } });

        Assert.Equal(["400000"], rig.Show(Solid(0, 1, "ff0000") with { Brightness = 0x40 }));
    }

    // Each pair is the column and the row that a pixel of the chain shows.
    [Theory]
    [InlineData(false, MatrixCorner.TopLeft, false, "11 21 31 12 22 32")]
    [InlineData(true, MatrixCorner.TopLeft, false, "11 21 31 32 22 12")]
    [InlineData(true, MatrixCorner.BottomRight, false, "32 22 12 11 21 31")]
    [InlineData(false, MatrixCorner.TopRight, true, "31 32 21 22 11 12")]
    [InlineData(true, MatrixCorner.BottomLeft, true, "12 11 21 22 32 31")]
    public void A_picture_follows_the_wiring_of_a_matrix(bool serpentine, MatrixCorner origin, bool vertical, string chain)
    {
        using var rig = new Rig(Rig.Plain(6) with { Matrix = new MatrixLayout(3, 2, serpentine, origin, vertical) });

        Assert.Equal(chain, ColumnsAndRows(rig.Show(Places(0, 6))));
    }

    [Fact]
    public void On_a_matrix_whole_rows_are_a_picture_and_any_other_segment_is_a_line()
    {
        using var rig = new Rig(Rig.Plain(9) with { Matrix = new MatrixLayout(3, 3) });

        Assert.Equal("00 00 00 11 21 11 12 22 12", ColumnsAndRows(rig.Show(Places(3, 9) with { Mirror = true })));
        Assert.Equal("00 00 00 32 22 12 31 21 11", ColumnsAndRows(rig.Show(Places(3, 9) with { Reverse = true })));
        Assert.Equal("00 11 21 31 41 00 00 00 00", ColumnsAndRows(rig.Show(Places(1, 5))));
    }

    private static Segment Solid(int start, int stop, string color) => new(start, stop) { Primary = Rgbw.Parse(color) };

    private static Segment Places(int start, int stop) => new(start, stop) { Effect = Sketch.Places };

    private static string ColumnsAndRows(string[] shown) => string.Join(" ", shown.Select(hex => $"{hex[1]}{hex[3]}"));
}
