using System.Net;
using System.Text.Json.Nodes;

namespace Sk68xx.Network.Tests;

public sealed class ScheduleApiTests : IDisposable
{
    private readonly Porch _porch = new("2027-01-10T12:00:00Z");

    public void Dispose() => _porch.Dispose();

    [Fact]
    public void Rules_read_back_in_one_spelling_with_their_next_time_and_can_be_sent_again()
    {
        JsonNode rules = _porch.Put("""[{"at":"7:05","days":["Friday","SAT"],"ps":2,"tt":600},{"at":"23:00","on":false,"from":"7-1","to":"08-31"}]""");

        const string Expected = """
            [{"at":"07:05","days":["fri","sat"],"ps":2,"tt":600,"next":"2027-01-15T07:05:00Z"},{"at":"23:00","from":"07-01","to":"08-31","on":false,"next":"2027-07-01T22:00:00Z"}]
            """;
        Assert.Equal(Expected, rules.ToJsonString());
        Assert.Equal(Expected, _porch.Put(Expected).ToJsonString());
        Assert.Equal("[]", _porch.Put("[]").ToJsonString());
    }

    [Fact]
    public void An_offset_counts_minutes_from_the_sun()
    {
        JsonNode rules = _porch.Put("""[{"at":"sunset","on":true},{"at":"Sunset - 30","on":true},{"at":"sunset+720","on":true}]""");

        DateTime[] next = [.. _porch.Next.Select(Porch.Utc)];
        Assert.Equal([-30, 720], next[1..].Select(time => (time - next[0]).TotalMinutes));
        Assert.Equal(["sunset", "sunset-30", "sunset+720"], rules.AsArray().Select(rule => (string)rule["at"]));
    }

    [Theory]
    [InlineData("""{"at":"23:00","on":false}""", "one JSON list")]
    [InlineData("""[null]""", "a rule with a time")]
    [InlineData("""[{"on":false}]""", "a rule with a time")]
    [InlineData("""[{"at":"24:00","on":false}]""", "'[0].at' must be a time from")]
    [InlineData("""[{"at":"7:60","on":false}]""", "'[0].at' must be")]
    [InlineData("""[{"at":"7pm","on":false}]""", "'[0].at' must be")]
    [InlineData("""[{"at":"sunset-721","on":false}]""", "up to 720 minutes")]
    [InlineData("""[{"at":"sunset30","on":false}]""", "'[0].at' must be")]
    [InlineData("""[{"at":"23:00"}]""", "does something")]
    [InlineData("""[{"at":"23:00","on":"t"}]""", "true or false")]
    [InlineData("""[{"at":"23:00","ps":251}]""", "from 1 to 250")]
    [InlineData("""[{"at":"23:00","on":true,"day":["mon"]}]""", "'[0].day' must be left out")]
    [InlineData("""[{"at":"23:00","on":true,"days":[]}]""", "one or more days")]
    [InlineData("""[{"at":"23:00","on":true,"days":["t"]}]""", "mon, tue")]
    [InlineData("""[{"at":"23:00","on":true,"from":"12-01"}]""", "both 'from' and 'to'")]
    [InlineData("""[{"at":"23:00","on":true,"from":"24-12","to":"02-30"}]""", "a month and a day")]
    public void A_bad_list_is_refused_and_the_old_one_stands(string body, string saying)
    {
        _porch.Put("""[{"at":"13:00","on":false}]""");

        HttpReply reply = _porch.Api.Send("PUT", "/json/schedule", body);

        Assert.Equal(HttpStatusCode.BadRequest, reply.Status);
        Assert.Contains(saying, (string)JsonNode.Parse(reply.Body)["error"]);
        Assert.Equal(["2027-01-10T13:00:00Z"], _porch.Next);
    }

    [Theory]
    [InlineData(32, HttpStatusCode.OK)]
    [InlineData(33, HttpStatusCode.BadRequest)]
    public void There_may_be_32_rules(int count, HttpStatusCode status)
    {
        Assert.Equal(status, _porch.Api.Send("PUT", "/json/schedule", $"[{string.Join(",", Enumerable.Repeat("""{"at":"1:00","bri":5}""", count))}]").Status);
    }

    [Fact]
    public void A_rule_by_the_sun_needs_a_place()
    {
        using var nowhere = new Porch("2027-01-10T12:00:00Z", "Zone: Europe/London");

        Assert.Contains("Clock.Latitude", ApiRig.TextOf(nowhere.Api.Send("PUT", "/json/schedule", """[{"at":"sunset","on":true}]""")));
    }

    [Fact]
    public void A_rule_recalls_its_preset_and_one_whose_preset_is_gone_changes_nothing()
    {
        _porch.Api.Post("""{"seg":{"col":[[0,0,255]]},"psave":2}""", """{"on":false,"seg":{"col":[[0,255,0]]}}""");
        _porch.Put("""[{"at":"13:00","ps":2},{"at":"14:00","ps":3,"bri":1}]""");

        _porch.RunUntil("2027-01-10T15:00:00Z");

        Assert.Equal(["0000ff", "0000ff", "0000ff", "0000ff"], _porch.Api.Lights.Settled());
        Assert.Contains("14:00", Assert.Single(_porch.Api.Lights.Log.Warnings));
    }

    [Fact]
    public void Rules_outlast_a_restart_and_a_newer_file_that_was_cut_short()
    {
        using var folder = new TempFolder();
        using (var before = new Porch("2027-01-10T12:00:00Z", stateDirectory: folder.Path))
        {
            before.Put("""[{"at":"sunrise+5","days":["mon"],"from":"12-01","to":"01-31","on":true,"bri":7,"ps":3,"tt":9}]""");
            before.Put("""[{"at":"13:00","on":false}]""");
        }

        string newest = Directory.GetFiles(folder.Path, "schedule-*").Max();
        File.WriteAllText(newest, File.ReadAllText(newest)[..^5]);
        using var after = new Porch("2027-01-10T12:00:00Z", stateDirectory: folder.Path);

        ApiRig.AssertHas("""[{"at":"sunrise+5","days":["mon"],"from":"12-01","to":"01-31","on":true,"bri":7,"ps":3,"tt":9}]""", after.Api.Get("/json/schedule"));
    }

    [Fact]
    public void A_backup_carries_the_rules_to_another_light_where_they_count_from_then_on()
    {
        _porch.Put("""[{"at":"13:00","bri":13},{"at":"20:00","days":["mon"],"bri":20}]""");
        string backup = ApiRig.TextOf(_porch.Api.Send("GET", "/backup.json"));
        using var other = new Porch("2027-01-11T15:00:00Z");

        Assert.Equal(HttpStatusCode.BadRequest, other.Api.Send("POST", "/restore", backup.Replace("13:00", "25:00")).Status);
        Assert.Empty(other.Next);
        Assert.Equal(HttpStatusCode.OK, other.Api.Send("POST", "/restore", backup).Status);
        other.Changes.Clear();
        other.RunUntil("2027-01-11T23:00:00Z");

        Assert.Equal(["2027-01-11T20:00:00Z 20"], other.Changes);
    }

    [Fact]
    public void Without_rules_nothing_is_written_and_without_the_part_there_is_no_path()
    {
        using var folder = new TempFolder();
        using var unused = new Porch("2027-01-10T12:00:00Z", stateDirectory: folder.Path);
        using var leftOut = new ApiRig();

        unused.RunUntil("2027-01-12T12:00:00Z");

        Assert.Equal(["strip-1.json"], Directory.GetFiles(folder.Path, "*.json").Select(Path.GetFileName));
        Assert.Equal(HttpStatusCode.NotFound, leftOut.Send("GET", "/json/schedule").Status);
    }
}
