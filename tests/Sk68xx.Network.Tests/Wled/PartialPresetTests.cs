namespace Sk68xx.Network.Tests;

public sealed class PartialPresetTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private ApiRig _api;

    public PartialPresetTests()
    {
        _api = new ApiRig(stateDirectory: _folder.Path);
    }

    public void Dispose()
    {
        _api.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void A_preset_saved_without_bounds_goes_by_the_ids_that_clients_read()
    {
        using var api = new ApiRig();
        api.Post("""{"seg":[{"stop":2},{"id":5,"start":2,"stop":4,"sx":9}],"psave":1,"sb":false}""");
        api.Post("""{"seg":[{"id":1,"stop":0}]}""", """{"seg":[{"id":1,"start":3,"stop":4}]}""");

        ApiRig.AssertHas("""{"seg":[{"stop":2},{"start":3,"sx":9}]}""", api.Post("""{"ps":1}"""));
    }

    [Fact]
    public void A_preset_saved_without_brightness_leaves_it_and_the_power_alone()
    {
        _api.Post("""{"bri":200,"seg":{"sx":9},"psave":1,"ib":false}""", """{"bri":40,"seg":{"sx":1}}""", """{"on":false}""");
        Restart();

        ApiRig.AssertHas("""{"ps":1,"on":false,"bri":40,"seg":[{"sx":9}]}""", _api.Post("""{"ps":1}"""));
        Assert.DoesNotContain(_api.Get("/presets.json")["1"].AsObject(), field => field.Key is "on" or "bri");
    }

    [Fact]
    public void Paintings_that_a_preset_without_bounds_brings_together_do_not_bar_other_requests()
    {
        using var api = new ApiRig(Rig.Plain(5000));
        string stripes = string.Join(',', Enumerable.Repeat("\"ff0000\",\"0000ff\"", 1200));
        api.Post($$"""{"seg":{"i":[{{stripes}}]},"psave":1,"sb":false}""", $$"""{"seg":[{"stop":2500,"frz":false},{"start":2500,"stop":5000,"i":[{{stripes}}]}]}""", """{"ps":1}""");

        ApiRig.AssertHas("""{"on":false}""", api.Post("""{"on":false}"""));
    }

    [Fact]
    public void A_preset_saved_without_bounds_changes_the_look_of_the_segments_that_there_are()
    {
        _api.Post("""{"seg":{"col":["00ff00"]},"psave":1,"sb":false}""", """{"seg":[{"stop":1,"col":["ff0000"]},{"start":2,"stop":4,"col":["0000ff"]}]}""");
        Restart();

        _api.Post("""{"ps":1}""");

        Assert.Equal(["00ff00", "000000", "0000ff", "0000ff"], _api.Lights.Settled());
        Assert.DoesNotContain(_api.Get("/presets.json")["1"]["seg"][0].AsObject(), field => field.Key is "start" or "stop" or "len");
    }

    [Fact]
    public void A_playlist_keeps_the_brightness_through_such_a_preset()
    {
        ApiRig.AssertHas("""{"ps":1,"bri":40}""", _api.Post("""{"psave":1,"ib":false}""", """{"bri":40}""", """{"playlist":{"ps":[1]}}"""));
    }

    [Fact]
    public void A_label_is_kept_until_another_is_given()
    {
        _api.Post("""{"psave":1,"ql":"🌙"}""", """{"psave":1,"bri":3}""");
        Restart();
        Assert.Equal("🌙", (string)_api.Get("/presets.json")["1"]["ql"]);

        _api.Post("""{"psave":1,"ql":""}""");
        Assert.Null(_api.Get("/presets.json")["1"]["ql"]);
        Assert.Contains("at most 8", ApiRig.TextOf(_api.Send("POST", "/json/state", """{"psave":1,"ql":"far too long"}""")));
    }

    [Fact]
    public void The_main_segment_and_its_temperature_outlast_a_restart_in_a_preset()
    {
        _api.Post("""{"mainseg":1,"seg":[{"stop":2},{"start":2,"stop":4,"cct":20}],"psave":1}""", """{"mainseg":0,"seg":{"cct":200}}""");
        Restart();

        ApiRig.AssertHas("""{"mainseg":1,"seg":[{"cct":127},{"cct":20}]}""", _api.Post("""{"ps":1}"""));
    }

    private void Restart()
    {
        string state = _api.State.ToJsonString();
        _api.Dispose();
        _api = new ApiRig(stateDirectory: _folder.Path);
        _api.Post(state.Replace("\"ps\":", "\"was\":"));
    }
}
