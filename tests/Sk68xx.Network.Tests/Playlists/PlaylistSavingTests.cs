using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public sealed class PlaylistSavingTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private Jukebox _box;

    public PlaylistSavingTests() => _box = new Jukebox(_folder.PathTo("state"));

    public void Dispose()
    {
        _box.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void A_saved_playlist_is_the_same_after_a_restart()
    {
        _box.Start(""" "ps":[3,0,250],"dur":[0,1,42949670],"transition":[65535,0,7],"repeat":3,"end":255,"r":true """, id: 9);
        string before = _box.Api.Get("/presets.json").ToJsonString();

        CutThePower();

        Assert.Equal(before, _box.Api.Get("/presets.json").ToJsonString());
    }

    [Theory]
    [InlineData(9)]
    [InlineData(null)]
    public void One_that_was_playing_begins_again_after_a_power_cut_with_its_first_entry_as_the_first_light(int? id)
    {
        _box.Start(""" "ps":[2,3,1] """, id);
        _box.Watch(4);

        CutThePower();

        Assert.Equal("00ff00", _box.Lights.Frame()[0]);
        Assert.Equal("GBRG", _box.Watch(4));
        Assert.Equal(id ?? 0, _box.Reads.Playlist);
    }

    [Fact]
    public void One_whose_entries_are_shorter_than_the_pause_before_a_save_is_saved_as_soon_as_any_change()
    {
        _box.Start(""" "ps":[2,3],"dur":1 """, id: 9);
        for (int tenth = 0; tenth < 22; tenth++)
        {
            _box.Lights.App.DoChores(_box.Lights.Clock.Now);
            _box.Lights.Clock.Advance(TimeSpan.FromSeconds(0.1));
        }

        _box.Dispose();
        _box = new Jukebox(_folder.PathTo("state"));

        Assert.Equal(9, _box.Reads.Playlist);
    }

    [Fact]
    public void One_that_was_dimmed_and_switched_off_comes_back_so()
    {
        _box.Start(""" "ps":[2,3] """);
        _box.Post("""{"bri":32}""", """{"on":false}""");

        CutThePower();

        Assert.Equal("..", _box.Watch(2));
        _box.Post("""{"on":true}""");
        Assert.Equal(["002000", "000020"], [_box.Second(), _box.Second()]);
    }

    [Fact]
    public void One_that_has_ended_stays_ended()
    {
        _box.Start(""" "ps":[1,2],"repeat":1,"end":3 """);
        _box.Watch(3);

        CutThePower();

        Assert.Equal("BB", _box.Watch(2));
    }

    [Fact]
    public void Playing_writes_nothing_even_as_lists_hand_over_and_after_a_restart()
    {
        _box.Post("""{"bri":9,"psave":5}""");
        _box.Start(""" "ps":[4,5],"repeat":1,"end":9 """, id: 8);
        _box.Start(""" "ps":[1,2,3],"repeat":2,"end":8,"r":true """, id: 9);
        LetItSave();
        string[] files = Files();

        for (int second = 0; second < 40; second++)
        {
            _box.Second();
            LetItSave();
            if (second == 20)
            {
                CutThePower();
            }
        }

        Assert.Equal(files, Files());
        Assert.True(_box.Reads.Playlist > 0);
    }

    // The playlist moves on meanwhile, as it does in the app.
    private void LetItSave()
    {
        _box.Lights.App.DoChores(_box.Lights.Clock.Now);
        _box.Lights.Clock.Advance(StateSaver.LongestWait);
        _box.Lights.App.DoChores(_box.Lights.Clock.Now);
    }

    private void CutThePower()
    {
        LetItSave();
        _box.Dispose();
        _box = new Jukebox(_folder.PathTo("state"));
    }

    private string[] Files()
    {
        return [.. Directory.GetFiles(_folder.PathTo("state"), "*.json", SearchOption.AllDirectories).Order().Select(path => $"{path} {File.GetLastWriteTimeUtc(path).Ticks} {File.ReadAllText(path)}")];
    }
}
