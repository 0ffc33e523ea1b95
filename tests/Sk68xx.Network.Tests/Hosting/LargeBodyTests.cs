using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public class LargeBodyTests
{
    [Theory]
    [InlineData("/restore", "Authorization: Basic Om9wZW4=", "HTTP/1.1 100")]
    [InlineData("/restore", "Accept: */*", "HTTP/1.1 401")]
    [InlineData("/restore", "Host: example.org", "HTTP/1.1 403")]
    [InlineData("/json", "Authorization: Basic Om9wZW4=", "HTTP/1.1 413")]
    public void Only_an_admitted_client_may_begin_one_and_only_where_it_is_wanted(string path, string header, string answer)
    {
        using var api = new ApiRig(Rig.Plain(4) with { Web = new WebConfig { Password = "open" } });
        using var host = new NetworkHost(api.Lights.App);
        host.Open(ApiRig.Site);
        using var client = new RawClient(host.WebPort.Value, $"POST {path} HTTP/1.1\r\n{header}\r\nExpect: 100-continue\r\nContent-Length: 1000000\r\n\r\n");

        Assert.StartsWith(answer, client.ReadLine());
    }
}
