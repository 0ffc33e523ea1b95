using System.Net;
using System.Text.Json.Nodes;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

/// <summary>Values that no request could have set, from an app's own effect or an edited backup.</summary>
public sealed class OddValueTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_effect_without_a_label_gets_the_usual_one(bool throws)
    {
        using var api = new ApiRig(Rig.Plain(4) with { Catalogs = Catalogs.BuiltIn.With(new Unlabelled(throws)) });

        Assert.StartsWith("!,Intensity;", (string)api.Get("/json/fxdata").AsArray()[^1]);
        Assert.Equal(HttpStatusCode.OK, api.Send("GET", "/").Status);
    }

    [Fact]
    public void A_restored_transition_beyond_the_limit_does_not_bar_the_rules()
    {
        LightController light = null;
        using var api = new ApiRig(configure: builder => light = builder.Controller);
        JsonNode backup = api.Get("/backup.json");
        backup["state"]["transitionMs"] = int.MaxValue;
        Assert.Equal(HttpStatusCode.OK, api.Send("POST", "/restore", backup.ToJsonString()).Status);

        light.TurnOff();

        Assert.False(light.State.On);
    }

    private sealed class Unlabelled(bool throws) : Effect("Unlabelled")
    {
        public override string IntensityLabel => throws ? throw new NotImplementedException() : null;

        public override void Render(Canvas canvas) => canvas.Fill(Rgbw.White);
    }
}
