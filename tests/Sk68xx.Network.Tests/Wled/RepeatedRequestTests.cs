using static Sk68xx.Network.Tests.ApiRig;

namespace Sk68xx.Network.Tests;

public sealed class RepeatedRequestTests : IDisposable
{
    private const string ZeroAndTwo = """{"seg":[{"id":0,"start":0,"stop":2},{"id":2,"start":2,"stop":4}]}""";

    private readonly ApiRig _api = new(Rig.Plain(8));

    public void Dispose() => _api.Dispose();

    [Theory]
    [InlineData(2, ZeroAndTwo)]
    [InlineData(3, """{"seg":[{"id":0,"stop":2},{"id":2,"start":2,"stop":4,"n":"b"},{"id":4,"start":4,"stop":99,"n":"c"}]}""")]
    [InlineData(3, """{"seg":[{"id":3,"start":4,"stop":8,"n":"c"},{"id":2,"start":2,"len":2,"n":"b"}]}""")]
    [InlineData(2, """{"seg":[{"stop":2},{"stop":0},{"start":2,"stop":4},{"stop":0},{"stop":0}]}""")]
    [InlineData(1, """{"seg":[{"id":0,"stop":0},{"id":1,"start":2,"stop":4}]}""")]
    [InlineData(3, """{"seg":{"id":5,"start":1,"stop":2}}""", """{"seg":{"id":7,"start":3,"stop":4}}""")]
    public void Repeating_a_request_changes_nothing_more(int segments, params string[] bodies)
    {
        string first = _api.Post(bodies).ToJsonString();

        Assert.Equal(segments, _api.Lights.State.Segments.Count);
        Assert.Equal(first, _api.Post(bodies).ToJsonString());
        Assert.Equal(first, _api.Post(bodies).ToJsonString());
    }

    [Fact]
    public void No_request_that_adds_or_changes_segments_does_more_the_second_time()
    {
        Seeds.Check(300, random =>
        {
            using var api = new ApiRig(Rig.Plain(60));
            for (int request = 0; request < 3; request++)
            {
                int[] ids = [.. Enumerable.Range(0, 7).Where(_ => random.Next(3) == 0)];
                random.Shuffle(ids);
                string body = $$"""{"seg":[{{string.Join(',', ids.Select(id => Item(id, bounded: random.Next(3) > 0)))}}]}""";

                api.Send("POST", "/json/state", body);
                string first = api.State.ToJsonString();
                api.Send("POST", "/json/state", body);

                Assert.True(first == api.State.ToJsonString(), body);
            }

            string Item(int id, bool bounded)
            {
                string bounds = bounded ? $",\"start\":{random.Next(30)},\"stop\":{random.Next(30, 61)}" : "";
                return $$"""{"id":{{id}},"ix":{{random.Next(256)}}{{bounds}}}""";
            }
        });
    }

    [Fact]
    public void A_request_that_restyles_one_segment_and_adds_the_next_adds_it_once()
    {
        const string Body = """{"seg":[{"id":2,"ix":1},{"id":3,"start":4,"stop":8}]}""";

        AssertHas("""[{},{"ix":1},{"start":4,"ix":128}]""", _api.Post(ZeroAndTwo, Body, Body)["seg"]);
    }

    [Theory]
    [InlineData("""{"id":2,"ix":1}""", """[{},{"ix":1}]""")]
    [InlineData("""{"id":1,"ix":1}""", """[{},{"ix":1}]""")]
    [InlineData("""{"id":2,"stop":0}""", """[{"stop":2}]""")]
    [InlineData("""{"id":2,"start":4,"stop":8}""", """[{},{"stop":4},{"stop":8}]""")]
    [InlineData("""[{"id":1,"start":6,"stop":8},{"id":2,"start":2,"stop":4}]""", """[{},{"stop":8},{"stop":4}]""")]
    public void A_segment_answers_to_its_place_and_to_the_id_that_it_was_asked_for_by(string seg, string expected)
    {
        AssertHas(expected, _api.Post(ZeroAndTwo, $$"""{"seg":{{seg}}}""")["seg"]);
    }
}
