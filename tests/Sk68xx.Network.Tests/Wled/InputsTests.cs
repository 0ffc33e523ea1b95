using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public sealed class InputsTests : IDisposable
{
    private readonly ApiRig _api;
    private SwitchInput _motion;
    private SensorInput _daylight;

    public InputsTests()
    {
        _api = new ApiRig(configure: light =>
        {
            _motion = light.AddSwitch("Motion");
            _daylight = light.AddSensor("Daylight", 0, 1000, "lx");
            light.AddSwitch("Door").Wire(new object());
        });
    }

    [Fact]
    public void They_are_set_by_name_and_listed_in_order()
    {
        _api.Post("""{"inputs":{"motion":"t","Daylight":12.5}}""");

        const string Listed = """
            [{"name":"Motion","value":true,"wired":false},
             {"name":"Daylight","value":12.5,"min":0,"max":1000,"unit":"lx"},
             {"name":"Door","value":false,"wired":true}]
            """;
        ApiRig.AssertHas(Listed, _api.Get("/json/inputs"));
        ApiRig.AssertHas(Listed, _api.Get("/json/info")["sk68xx"]["inputs"]);
    }

    [Theory]
    [InlineData("""{"on":false,"inputs":{"Motion":true,"Daylight":1001}}""", "a number from 0 to 1000")]
    [InlineData("""{"on":false,"inputs":{"Motion":true,"Daylight":null}}""", "a number from 0 to 1000")]
    [InlineData("""{"on":false,"inputs":{"Daylight":5,"Motion":7}}""", "true, false")]
    [InlineData("""{"on":false,"inputs":{"Motion":true,"Rain":true}}""", "names from /json/inputs (Motion, Daylight, Door)")]
    [InlineData("""{"on":false,"inputs":{"Motion":true,"Door":true}}""", "follows a peripheral")]
    [InlineData("""{"on":false,"inputs":[true]}""", "an object")]
    [InlineData("""{"bri":999,"inputs":{"Motion":true}}""", "bri")]
    public void A_request_with_any_mistake_changes_nothing(string body, string reason)
    {
        HttpReply reply = _api.Send("POST", "/json/state", body);

        Assert.Equal(HttpStatusCode.BadRequest, reply.Status);
        Assert.Contains(reason, ApiRig.TextOf(reply));
        Assert.Equal((true, false, 0), (_api.Lights.State.On, _motion.IsOn, _daylight.Value));
    }

    public void Dispose() => _api.Dispose();
}
