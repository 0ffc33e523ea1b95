namespace Sk68xx.Network.Tests;

public class ScheduleYearTests
{
    // The changes of 2027: when the clocks go forward, and the first pass of the repeated time.
    [Theory]
    [InlineData("Europe/London", 51.48, 0, "01:30", "2027-03-28T01:00:00Z", "2027-10-31T00:30:00Z")]
    [InlineData("Australia/Sydney", -33.87, 151.21, "02:30", "2027-10-02T16:00:00Z", "2027-04-03T15:30:00Z")]
    public void Each_rule_fires_once_a_day_for_a_year(string zone, double latitude, double longitude, string night, string skipped, string repeated)
    {
        using var porch = new Porch("2027-01-01T00:00:00Z", FormattableString.Invariant($"Zone: {zone}\n  Latitude: {latitude}\n  Longitude: {longitude}"));
        porch.Put($$"""
            [{"at":"{{night}}","bri":1}, {"at":"sunrise","bri":2}, {"at":"sunset-30","bri":3},
             {"at":"12:00","days":["sat"],"bri":4}, {"at":"23:00","from":"12-20","to":"01-06","bri":5}]
            """);

        porch.RunUntil("2028-01-01T00:00:00Z");

        // 2027 has 52 Saturdays, and the season has 12 days of December and 6 of January.
        Assert.Equal([365, 365, 365, 52, 18], Enumerable.Range(1, 5).Select(level => porch.Changes.Count(change => change.EndsWith($" {level}"))));
        Assert.Contains($"{skipped} 1", porch.Changes);
        Assert.Contains($"{repeated} 1", porch.Changes);
    }

    [Theory]
    [InlineData("America/New_York", "02:30", "2027-03-14T06:00:00Z", "2027-03-14T07:00:00Z", "2027-03-15T06:30:00Z")]
    [InlineData("America/New_York", "01:30", "2027-11-07T04:00:00Z", "2027-11-07T05:30:00Z", "2027-11-08T06:30:00Z")]
    [InlineData("America/Santiago", "00:15", "2027-09-05T03:00:00Z", "2027-09-05T04:00:00Z", "2027-09-06T03:15:00Z")]
    [InlineData("Australia/Lord_Howe", "02:15", "2027-10-02T15:00:00Z", "2027-10-02T15:30:00Z", "2027-10-03T15:15:00Z")]
    public void A_skipped_time_fires_at_the_change_and_a_repeated_one_once(string zone, string at, string start, string first, string second)
    {
        using var porch = new Porch(start, $"Zone: {zone}");
        porch.Put($$"""[{"at":"{{at}}","on":false}]""");

        porch.RunUntil(second);

        Assert.Equal([$"{first} off", $"{second} off"], porch.Changes);
    }

    [Fact]
    public void Times_that_are_skipped_together_keep_their_order()
    {
        using var porch = new Porch("2027-03-28T00:59:50Z");
        porch.Put("""[{"at":"02:00","bri":3},{"at":"01:45","bri":2},{"at":"01:15","bri":1}]""");

        porch.RunUntil("2027-03-28T01:00:10Z");

        Assert.Equal(["2027-03-28T01:00:00Z 1", "2027-03-28T01:00:00Z 2", "2027-03-28T01:00:00Z 3"], porch.Changes);
    }

    [Fact]
    public void A_rare_date_is_found_years_ahead()
    {
        using var porch = new Porch("2027-01-01T00:00:00Z");

        porch.Put("""[{"at":"08:00","from":"02-29","to":"02-29","on":true},{"at":"08:00","from":"02-29","to":"02-29","days":["mon"],"on":true}]""");

        Assert.Equal(["2028-02-29T08:00:00Z", "2044-02-29T08:00:00Z"], porch.Next);
    }
}
