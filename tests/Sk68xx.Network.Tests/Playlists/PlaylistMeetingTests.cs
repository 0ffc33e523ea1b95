using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

/// <summary>Playlists where they meet the other features.</summary>
public sealed class PlaylistMeetingTests : IDisposable
{
    private readonly Jukebox _box;
    private LightController _light;

    public PlaylistMeetingTests()
    {
        var broken = new Broken();
        _box = new Jukebox(configure: Configure, config: Rig.Plain(4) with { Catalogs = Catalogs.BuiltIn.With(broken) });

        void Configure(LightBuilder light)
        {
            light.AddEffect(broken);
            _light = light.Controller;
        }
    }

    public void Dispose() => _box.Dispose();

    [Fact]
    public void Switching_off_and_on_at_a_painted_entry_goes_on_with_the_list()
    {
        _box.Post("""{"seg":{"i":[0,4,"00ff00"]},"psave":5}""");
        _box.Start(""" "ps":[5,1,3] """);

        _box.Post("""{"on":false}""", """{"on":true}""");

        Assert.Equal("GRB", _box.Watch(3));
    }

    [Fact]
    public void Naming_the_main_segment_does_not_stop_it()
    {
        _box.Post("""{"seg":[{"stop":2},{"start":2,"stop":4}],"psave":5}""");
        _box.Start(""" "ps":[5,1,3] """);

        _box.Post("""{"mainseg":1}""");

        Assert.Equal("WRB", _box.Watch(3));
    }

    [Fact]
    public void An_entry_whose_effect_fails_does_not_stop_it()
    {
        _light.Update(state => state.WithEffect(_light.Effect("Broken")));
        _light.SavePreset(5, "Broken");
        _box.Start(""" "ps":[5,1,3] """);

        Assert.Equal("RB", _box.Watch(3)[1..]);
    }

    [Fact]
    public void A_scene_that_a_rule_saves_under_its_id_stops_it()
    {
        _box.Start(""" "ps":[1,2] """, id: 9);

        _light.SavePreset(9, "Scene");

        Assert.Equal((-1, 9), _box.Reads);
    }

    [Fact]
    public void A_scene_that_is_imported_under_its_id_stops_it()
    {
        _box.Start(""" "ps":[1,2] """, id: 9);

        HttpReply reply = _box.Api.Send("POST", "/restore", """{"0":{},"9":{"on":true,"bri":9,"n":"Scene"}}""");

        Assert.Equal((HttpStatusCode.OK, (-1, 1)), (reply.Status, _box.Reads));
    }

    private sealed class Broken() : Effect("Broken")
    {
        public override void Render(Canvas canvas) => throw new InvalidOperationException("No paint.");
    }
}
