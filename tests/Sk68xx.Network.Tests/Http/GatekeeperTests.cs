using System.Net;
using System.Text;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public class GatekeeperTests
{
    private const string Password = "sésame:42";

    [Theory]
    [InlineData("192.168.1.40", true)]
    [InlineData("127.0.0.1:8080", true)]
    [InlineData("[::1]:8080", true)]
    [InlineData("[::ffff:10.0.0.1]", true)]
    [InlineData("localhost:8080", true)]
    [InlineData("porch-lights", true)]
    [InlineData("Porch.LOCAL.", true)]
    [InlineData("Lights.Example.org:8080", true)]
    [InlineData("example.org", false)]
    [InlineData("more.lights.example.org", false)]
    [InlineData("localhost.example.com", false)]
    [InlineData("127.0.0.1.example.com:8080", false)]
    [InlineData("porch.local.example.com", false)]
    [InlineData("example.nonlocal", false)]
    public void Only_names_that_no_other_site_can_own_are_answered(string host, bool answered)
    {
        using ApiRig api = With(new WebConfig { Hosts = ["lights.example.org"] });
        AssertSwitchesOff(answered, api, HttpStatusCode.Forbidden, [$"Host: {host}", $"Origin: http://{host}"]);
        Assert.Equal(answered, api.Send("GET", "/json", headers: [$"Host: {host}"]).Status == HttpStatusCode.OK);
    }

    [Theory]
    [InlineData("http://lamp:8080", true)]
    [InlineData("https://LAMP:8080", true)]
    [InlineData("http://example.com", false)]
    [InlineData("http://lamp:3000", false)]
    [InlineData("http://lamp:8080.example.com", false)]
    [InlineData("http://192.168.1.66", false)]
    [InlineData("null", false)]
    public void Only_the_controllers_own_page_may_post_from_a_browser(string origin, bool allowed)
    {
        using var api = new ApiRig();
        AssertSwitchesOff(allowed, api, HttpStatusCode.Forbidden, ["Host: lamp:8080", $"Origin: {origin}"]);
    }

    [Fact]
    public void Another_site_is_refused_although_the_browser_adds_the_password_from_an_allowed_address()
    {
        using ApiRig api = Guarded();
        AssertSwitchesOff(false, api, HttpStatusCode.Forbidden, ["Host: lamp", "Origin: http://example.com", Basic($":{Password}")], "192.168.1.9");
    }

    [Theory]
    [InlineData($"anyone:{Password}", true)]
    [InlineData($":{Password}", true)]
    [InlineData($":{Password}x", false)]
    [InlineData($":{Password}\0", false)]
    [InlineData(":sésame:4", false)]
    [InlineData(":Sésame:42", false)]
    [InlineData(":", false)]
    [InlineData(Password, false)]
    public void The_password_must_match_exactly_under_any_user_name(string credentials, bool allowed)
    {
        using ApiRig api = Guarded();
        AssertSwitchesOff(allowed, api, HttpStatusCode.Unauthorized, [Basic(credentials)]);
    }

    [Theory]
    [InlineData("Basic")]
    [InlineData("Basic ???")]
    [InlineData($"Bearer {Password}")]
    public void Credentials_in_another_form_are_refused(string credentials)
    {
        using ApiRig api = Guarded();
        AssertSwitchesOff(false, api, HttpStatusCode.Unauthorized, [$"Authorization: {credentials}"]);
    }

    [Theory]
    [InlineData("192.168.1.9", true)]
    [InlineData("::ffff:192.168.1.9", true)]
    [InlineData("192.168.2.9", false)]
    [InlineData("127.0.0.1", false)]
    public void An_allowed_address_needs_no_password_and_cannot_be_claimed_in_a_header(string client, bool allowed)
    {
        using ApiRig api = Guarded();
        AssertSwitchesOff(allowed, api, HttpStatusCode.Unauthorized, ["X-Forwarded-For: 192.168.1.9"], client);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/json")]
    [InlineData("/json/cfg")]
    [InlineData("/json/live")]
    [InlineData("/presets.json")]
    [InlineData("/nothing")]
    public void Every_path_asks_for_the_password_and_none_gives_it_away(string path)
    {
        using ApiRig api = Guarded();
        HttpReply challenge = api.Send("GET", path);
        Assert.Equal(HttpStatusCode.Unauthorized, challenge.Status);
        Assert.Contains(challenge.Headers, header => header.Name == "WWW-Authenticate" && header.Value.StartsWith("Basic realm="));

        HttpReply reply = api.Send("GET", path, headers: [Basic($":{Password}")]);
        Assert.NotEqual(HttpStatusCode.Unauthorized, reply.Status);
        Assert.DoesNotContain("same:42", ApiRig.TextOf(challenge) + ApiRig.TextOf(reply));
        Assert.Empty(api.Lights.Log.Warnings.Concat(api.Lights.Log.Infos));
    }

    private static string Basic(string credentials) => $"Authorization: Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(credentials))}";

    private static ApiRig With(WebConfig web) => new(Rig.Plain(4) with { Web = web });

    private static ApiRig Guarded()
    {
        Assert.True(Subnet.TryParse("192.168.1.0/24", out Subnet home));
        return With(new WebConfig { Password = Password, Allow = [home] });
    }

    private static void AssertSwitchesOff(bool allowed, ApiRig api, HttpStatusCode refusal, string[] headers, string client = "127.0.0.1")
    {
        Assert.Equal(allowed ? HttpStatusCode.OK : refusal, api.Send("POST", "/json/state", """{"on":false}""", headers, client).Status);
        Assert.Equal(allowed, !api.Lights.State.On);
    }
}
