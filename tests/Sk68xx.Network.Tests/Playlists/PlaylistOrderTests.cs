using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public sealed class PlaylistOrderTests : IDisposable
{
    private readonly Jukebox _box = new();

    public void Dispose() => _box.Dispose();

    [Theory]
    [InlineData(""" "ps":[1,2,3] """, "RGBRGBRG")]
    [InlineData(""" "ps":[3,3,1],"dur":[10,10,30] """, "BBRRRBBR")]
    [InlineData(""" "ps":[1,2,3],"dur":[10,20] """, "RGGBBRGG")]
    [InlineData(""" "ps":[1,2],"dur":[] """, "RRRRRRRRRRGG")]
    [InlineData(""" "ps":[1,2,3],"dur":[10,0] """, "RGGGGGGG")]
    [InlineData(""" "ps":[1,2],"repeat":2 """, "RGRGGGGG")]
    [InlineData(""" "ps":[1,2],"repeat":1,"end":3 """, "RGBBBBBB")]
    [InlineData(""" "ps":[1,2],"repeat":1,"end":4 """, "RG......")]
    [InlineData(""" "ps":[1,2],"repeat":1,"end":99 """, "RGGGGGGG")]
    [InlineData(""" "ps":[1,4] """, "R.R.R.R.")]
    [InlineData(""" "ps":[99,1,0,9,2,98] """, "RGRGRGRG")]
    [InlineData(""" "ps":[9,99] """, "WWWWWWWW")]
    public void Entries_show_in_turn_for_their_times_and_any_that_is_missing_or_the_list_itself_is_skipped(string fields, string expected)
    {
        _box.Start(fields, id: 9);

        Assert.Equal(expected, _box.Watch(expected.Length));
    }

    [Fact]
    public void An_entry_fades_in_over_its_own_transition()
    {
        _box.Start(""" "ps":[1,3],"dur":100,"transition":[0,50] """);
        _box.Lights.Frame();
        _box.Pass(_box.Lights.Clock.Now + TimeSpan.FromSeconds(10));

        Assert.Equal("ff0000", _box.Lights.Frame()[0]);
        Assert.Equal("cc0033", _box.Lights.Frame(afterSeconds: 1)[0]);
        Assert.Equal(0, (int)_box.Api.State["transition"]);
    }

    [Fact]
    public void An_entry_that_keeps_the_segments_it_finds_lights_them_again_after_a_dark_one()
    {
        _box.Lights.App.Presets.Save(5, "On", _box.Lights.State, omits: PresetOmits.Segments);
        _box.Start(""" "ps":[4,5,1,5] """);

        Assert.Equal(".BRR", _box.Watch(4));
    }

    [Fact]
    public void An_end_of_255_goes_back_to_the_preset_before()
    {
        _box.Start(""" "ps":[1,2],"repeat":1,"end":255 """, id: 9);
        _box.Post("""{"ps":3}""", """{"ps":9}""");

        Assert.Equal("RGBB", _box.Watch(4));
        Assert.Equal((-1, 3), _box.Reads);
    }

    [Fact]
    public void A_list_that_ends_on_an_entry_that_is_off_is_off_and_can_be_switched_on()
    {
        _box.Start(""" "ps":[1,4],"repeat":1 """);

        Assert.Equal("R..", _box.Watch(3));
        Assert.False(_box.Lights.State.On);
        _box.Post("""{"on":true}""");
        Assert.Equal("BB", _box.Watch(2));
    }

    [Theory]
    [InlineData("\"r\":true")]
    [InlineData("\"repeat\":-1")]
    public void A_shuffle_plays_each_entry_once_a_round_and_none_twice_running(string shuffle)
    {
        _box.Start($""" "ps":[1,2,3],{shuffle} """);

        string shown = _box.Watch(180);

        string[] rounds = [.. shown.Chunk(3).Select(round => new string(round))];
        Assert.All(rounds, round => Assert.Equal("BGR", string.Concat(round.Order())));
        Assert.DoesNotMatch(@"(.)\1", shown);
        Assert.InRange(rounds.Distinct().Count(), 3, 6);
    }

    [Fact]
    public void A_list_may_play_another_and_end_in_a_third()
    {
        _box.Start(""" "ps":[2,3,10],"repeat":2,"end":4 """, id: 8);
        _box.Start(""" "ps":[4,1] """, id: 9);
        _box.Start(""" "ps":[1,8,1],"repeat":1,"end":9 """, id: 10);

        Assert.Equal("RG", _box.Watch(2));
        Assert.Equal((10, 3), _box.Reads);
        Assert.Equal("BGBR.R.R", _box.Watch(8));
        Assert.Equal(9, _box.Reads.Playlist);
    }

    [Fact]
    public void Lists_that_name_only_each_other_play_nothing()
    {
        _box.Start(""" "ps":[9],"repeat":1,"end":9 """, id: 8);
        _box.Start(""" "ps":[8],"repeat":1,"end":8 """, id: 9);

        Assert.Equal("WW", _box.Watch(2));
        Assert.Equal((-1, -1), _box.Reads);
    }

    [Fact]
    public void A_preset_that_is_deleted_meanwhile_is_skipped_and_one_that_is_changed_shows_as_it_is_now()
    {
        _box.Start(""" "ps":[1,2,3] """);
        _box.Post("""{"pdel":2}""");
        Assert.Equal("RBR", _box.Watch(3));

        _box.Post("""{"psave":1}""");
        Assert.Equal("BBB", _box.Watch(3));

        _box.Post("""{"pdel":1}""", """{"pdel":3}""");
        _box.Watch(2);
        Assert.Equal(-1, _box.Reads.Playlist);
    }

    [Fact]
    public void Lateness_does_not_add_up_and_a_stall_skips_nothing()
    {
        _box.Start(""" "ps":[1,2,3] """);
        TimeSpan start = _box.Lights.Clock.Now;
        _box.Lights.App.Playlists.Step(start);
        for (int second = 1; second <= 100; second++)
        {
            _box.Lights.App.Playlists.Step(start + TimeSpan.FromSeconds(second + 0.2));
        }

        Assert.Equal(2, _box.Reads.Preset);
        Assert.Equal(TimeSpan.FromSeconds(0.8), _box.Lights.App.Playlists.Step(start + TimeSpan.FromSeconds(100.2)));

        _box.Lights.App.Playlists.Step(start + TimeSpan.FromHours(1));
        Assert.Equal(TimeSpan.FromSeconds(1), _box.Lights.App.Playlists.Step(start + TimeSpan.FromHours(1)));
        Assert.Equal(3, _box.Reads.Preset);
    }
}
