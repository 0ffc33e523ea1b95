using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public sealed class BadRequestTests : IDisposable
{
    private const string Full = """
        {"on":true,"bri":"~9","transition":7,"tt":0,"ps":-1,"psave":3,"n":"Café","lor":1,"live":false,"v":true,"nl":{"on":"t","dur":5,"mode":1,"tbri":0},
        "seg":[{"id":0,"start":0,"stop":2,"col":[[1,2,3],"00ff00",{"r":1}],"fx":"r","sx":9,"ix":9,"pal":0,"rev":true},{"start":2,"len":2,"col":[2700],"n":"b"}]}
        """;

    private readonly ApiRig _api = new();

    public void Dispose() => _api.Dispose();

    [Theory]
    [InlineData("""  "bri":256  """, "'bri' must be a number from 0 to 255, but was 256.")]
    [InlineData("""  "bri":-1  """, "'bri' must be a number")]
    [InlineData("""  "bri":99999999999999999999999  """, "'bri' must be a number")]
    [InlineData("""  "bri":NaN  """, "'bri' must be a number")]
    [InlineData("""  "bri":"~x"  """, "'bri' must be a step")]
    [InlineData("""  "live":"yes"  """, "'live' must be true, false")]
    [InlineData("""  "v":[]  """, "'v' must be true, false")]
    [InlineData("""  "lor":3  """, "'lor' must be a number from 0 to 2")]
    [InlineData("""  "tt":65536  """, "'tt' must be a number from 0 to 65535")]
    [InlineData("""  "nl":true  """, "'nl' must be an object")]
    [InlineData("""  "nl":{"dur":0}  """, "'nl.dur' must be a number from 1 to 255")]
    [InlineData("""  "ps":7  """, "'ps' must be the id of a preset")]
    [InlineData("""  "ps":"a~b~"  """, "'ps' must be an id, or a step")]
    [InlineData("""  "psave":251  """, "'psave' must be a number from 1 to 250")]
    [InlineData("""  "psave":1,"pdel":2  """, "cannot share a request")]
    [InlineData("""  "psave":1,"n":7  """, "'n' must be text of at most 64 characters")]
    [InlineData("""  "psave":1,"seg":{"fx":255}  """, "'seg.fx' must be a number from 0 to")]
    [InlineData("""  "live":true,"seg":7  """, "'seg' must be an object")]
    [InlineData("""  "seg":[{"ix":1},{"ix":1}]  """, "There is no segment 1")]
    [InlineData("""  "seg":{"stop":-1}  """, "'seg.stop' must be a number from 0 to")]
    [InlineData("""  "seg":{"start":2,"len":0}  """, "'seg.len' must be a number from 1 to")]
    [InlineData("""  "seg":{"start":2,"stop":2}  """, "'stop' must be after its 'start'")]
    [InlineData("""  "seg":{"col":"ff0000"}  """, "'seg.col' must be an array")]
    [InlineData("""  "seg":{"col":[255,0,0]}  """, "[[255,160,0]]")]
    [InlineData("""  "seg":{"col":[[1,2]]}  """, "'seg.col[0]' must be [r,g,b]")]
    [InlineData("""  "seg":[{"col":[[1,2,300]]}]  """, "'seg[0].col[0][2]' must be a number from 0 to 255")]
    [InlineData("""  "seg":{"col":["red"]}  """, "must be hex")]
    public void One_bad_field_refuses_the_whole_request_and_is_named(string fields, string words)
    {
        Assert.Contains(words, Refusal($$"""{"on":false,"transition":1,{{fields}}}"""));
    }

    [Theory]
    [InlineData("")]
    [InlineData("on=false")]
    [InlineData("[]")]
    [InlineData("null")]
    [InlineData("""{"on":false}{}""")]
    public void The_body_must_be_one_object(string body)
    {
        Assert.StartsWith("The body must be one JSON object", Refusal(body));
    }

    [Fact]
    public void The_body_must_be_UTF_8_and_may_start_with_its_mark()
    {
        Assert.Contains("UTF-8", Refusal(Encoding.Latin1.GetBytes("""{"seg":{"n":"Küche"}}""")));
        Assert.False((bool)_api.Post("\uFEFF{\"on\":false}")["on"]);
    }

    [Fact]
    public void Nesting_may_go_ten_deep()
    {
        _api.Post(Nested(10));
        Assert.All([11, 15_000], depth => Assert.Contains("nested at most 10 deep", Refusal(Nested(depth))));

        static string Nested(int depth) => $$"""{"unknown":{{new string('[', depth - 1)}}{{new string(']', depth - 1)}}}""";
    }

    [Fact]
    public void A_name_that_is_too_long_is_refused_and_quoted_only_in_part()
    {
        string error = Refusal($$"""{"seg":[{"n":"{{new string('x', 65)}}"}]}""");
        Assert.Equal($"'seg[0].n' must be text of at most 64 characters, but was \"{new string('x', 39)}….", error);
    }

    [Fact]
    public void There_may_be_sixteen_segments()
    {
        _api.Post($$"""{"seg":[{{string.Join(',', Enumerable.Repeat("""{"stop":1}""", 16))}}]}""");
        Assert.Equal("There may be 16 segments, but this would make 17.", Refusal("""{"seg":{"id":16,"stop":1}}"""));
    }

    [Fact]
    public void A_body_cut_at_any_byte_is_refused()
    {
        Assert.All(DamagedText.Truncations(Full), body => Refusal(body));
        _api.Post(Full);
    }

    [Fact]
    public void A_mutated_body_is_applied_or_refused_whole_and_keeps_to_the_strip()
    {
        string[] words = ["-", "0", "9", "99999999999", ".5", "e99", "null", "[", "]", "{}", ",", "\"", "~", "\\", "\\ud800", "/**/", "undefined", "new X()", ""];
        int applied = 0;
        foreach (byte[] body in DamagedText.Mutations(Full, 5000, words))
        {
            var before = Snapshot();
            HttpReply reply = _api.Send("POST", "/json/state", body);
            Assert.IsType<JsonObject>(JsonNode.Parse(reply.Body));
            if (reply.Status == HttpStatusCode.OK)
            {
                applied++;
                Assert.All(_api.Lights.State.Segments, segment => Assert.True(segment is { Start: >= 0, Length: > 0, Stop: <= 4 }));
                _api.Lights.Frame();
            }
            else
            {
                Assert.Equal((HttpStatusCode.BadRequest, before), (reply.Status, Snapshot()));
            }
        }

        Assert.InRange(applied, 100, 4900);
        Assert.Empty(_api.Lights.Log.Warnings);
    }

    private (LightState State, long Presets, string Stream) Snapshot() => (_api.Lights.State, _api.Lights.App.Presets.Revision, _api.Lights.App.Live.Source);

    private string Refusal(string body) => Refusal(Encoding.UTF8.GetBytes(body));

    private string Refusal(byte[] body)
    {
        var before = Snapshot();
        HttpReply reply = _api.Send("POST", "/json/state", body);
        Assert.Equal((HttpStatusCode.BadRequest, before), (reply.Status, Snapshot()));
        return (string)JsonNode.Parse(reply.Body)["error"];
    }
}
