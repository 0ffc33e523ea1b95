using System.Text.Json.Nodes;
using static Sk68xx.Network.Tests.ApiRig;

namespace Sk68xx.Network.Tests;

public sealed class SegmentPatchTests : IDisposable
{
    private const string Three = """{"seg":[{"stop":1,"n":"a","sel":false},{"start":1,"stop":2,"n":"b"},{"start":2,"stop":4,"n":"c"}]}""";

    private readonly ApiRig _api = new();

    public void Dispose() => _api.Dispose();

    [Theory]
    [InlineData("""[{"ix":1},{"ix":2}]""", """[{"ix":1},{"ix":2},{"ix":128}]""")]
    [InlineData("""[{"id":2,"ix":1}]""", """[{"ix":128},{"ix":128},{"ix":1}]""")]
    [InlineData("""{"id":0,"ix":1}""", """[{"ix":1},{"ix":128},{"ix":128}]""")]
    [InlineData("""{"ix":1}""", """[{"ix":128},{"ix":1},{"ix":1}]""")]
    [InlineData("""[null,{"rev":true,"mi":"t","sel":false}]""", """[{"rev":false},{"rev":true,"mi":true,"sel":false},{"mi":false}]""")]
    [InlineData("""{"id":2,"start":0,"len":3}""", """[{},{},{"start":0,"stop":3}]""")]
    [InlineData("""{"id":9,"start":1,"stop":3}""", """[{},{},{},{"id":3,"start":1,"stop":3}]""")]
    [InlineData("""[{"id":0,"stop":0},{"id":1,"ix":1}]""", """[{"id":0,"n":"b","ix":1},{"id":1,"n":"c","ix":128}]""")]
    [InlineData("""[{},{"stop":0},{},{"stop":0},{"stop":0}]""", """[{"n":"a"},{"n":"c"}]""")]
    [InlineData("""[{"stop":0},{"stop":0},{"stop":0}]""", """[{"n":"a","start":0,"stop":4}]""")]
    public void Segments_are_found_by_place_id_or_selection_and_their_ids_close_up(string seg, string expected)
    {
        AssertHas(expected, _api.Post(Three, $$"""{"seg":{{seg}}}""")["seg"]);
    }

    [Fact]
    public void Each_segment_lights_its_own_pixels()
    {
        _api.Post("""{"seg":[{"stop":1},{"start":2,"stop":4,"col":[[0,255,0]]}]}""");
        Assert.Equal(["ff0000", "000000", "00ff00", "00ff00"], _api.Lights.Settled());
    }

    [Theory]
    [InlineData("[[9,8,7]]", "[[9,8,7],[4,5,6],[0,0,0]]")]
    [InlineData("""["0A0b0C"]""", "[[10,11,12],[4,5,6],[0,0,0]]")]
    [InlineData("""[{"g":99},{}]""", "[[1,99,3],[4,5,6],[0,0,0]]")]
    [InlineData("[null,[],[9,8,7,6]]", "[[1,2,3],[4,5,6],[9,8,7]]")]
    [InlineData("[0]", "[[0,0,0],[4,5,6],[0,0,0]]")]
    public void A_colour_takes_any_of_its_forms(string col, string expected)
    {
        AssertHas(expected, _api.Post("""{"seg":[{"col":[[1,2,3],[4,5,6]]}]}""", $$"""{"seg":[{"col":{{col}}}]}""")["seg"][0]["col"]);
    }

    [Fact]
    public void A_low_temperature_is_orange_and_a_high_one_blue()
    {
        JsonNode col = _api.Post("""{"seg":{"col":[2700,10000]}}""")["seg"][0]["col"];
        Assert.True(col[0].AsArray().GetValues<int>().ToArray() is [255, > 150 and < 190, > 60 and < 110], col.ToJsonString());
        Assert.True(col[1].AsArray().GetValues<int>().ToArray() is [< 220, < 235, 255], col.ToJsonString());
    }

    [Fact]
    public void A_segment_with_no_name_has_no_key_for_it()
    {
        Assert.False(_api.Post("""{"seg":{"n":"Shelf"}}""", """{"seg":{"n":""}}""")["seg"][0].AsObject().ContainsKey("n"));
    }
}
