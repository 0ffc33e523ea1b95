using System.Net;
using System.Text;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public sealed class GuessThrottleTests : IDisposable
{
    private const string Password = "right";
    private const string Guesser = "10.0.0.66";

    private readonly ApiRig _api = new(Rig.Plain(4) with { Web = new WebConfig { Password = Password } });

    public void Dispose() => _api.Dispose();

    [Fact]
    public void After_five_wrong_passwords_the_wait_doubles_up_to_a_minute()
    {
        Guess(4);
        var waits = new List<int>();
        for (int i = 0; i < 9; i++)
        {
            Guess(1);
            waits.Add(int.Parse(Try("next").Headers.Single(header => header.Name == "Retry-After").Value));
            _api.Lights.Clock.Advance(TimeSpan.FromSeconds(waits[^1]));
        }

        Assert.Equal([1, 2, 4, 8, 16, 32, 60, 60, 60], waits);
    }

    [Fact]
    public void During_the_wait_the_right_password_looks_like_any_other()
    {
        Guess(5);

        Assert.Equal(HttpStatusCode.TooManyRequests, Try(Password).Status);
        Assert.Equal(Try("wrong").ToBytes(withBody: true), Try(Password).ToBytes(withBody: true));

        _api.Lights.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(HttpStatusCode.OK, Try(Password).Status);
    }

    [Fact]
    public void The_owner_at_another_address_does_not_wait()
    {
        Guess(5);
        Assert.Equal(HttpStatusCode.OK, Try(Password, "10.0.0.2").Status);
        Assert.Equal(HttpStatusCode.TooManyRequests, Try(Password, $"::ffff:{Guesser}").Status);
    }

    [Fact]
    public void A_request_without_a_password_is_no_guess()
    {
        Assert.All(Enumerable.Range(0, 20), _ => Assert.Equal(HttpStatusCode.Unauthorized, _api.Send("GET", "/", client: Guesser).Status));
        Assert.Equal(HttpStatusCode.OK, Try(Password).Status);
    }

    [Fact]
    public void The_right_password_clears_nothing_but_a_quarter_of_an_hour_does()
    {
        Guess(4);
        Try(Password);
        Guess(1);
        Assert.Equal(HttpStatusCode.TooManyRequests, Try("wrong").Status);

        _api.Lights.Clock.Advance(TimeSpan.FromMinutes(15));
        Guess(5);
    }

    [Fact]
    public void A_crowd_of_addresses_is_forgotten_before_a_persistent_one()
    {
        Guess(5);
        Guess(4, "10.0.0.3");
        for (int i = 0; i < 200; i++)
        {
            Guess(4, $"10.1.0.{i}");
        }

        Assert.Equal(HttpStatusCode.TooManyRequests, Try("wrong").Status);
        Guess(5, "10.0.0.3");
    }

    private void Guess(int times, string client = Guesser)
    {
        Assert.All(Enumerable.Range(0, times), i => Assert.Equal(HttpStatusCode.Unauthorized, Try($"guess {i}", client).Status));
    }

    private HttpReply Try(string password, string client = Guesser)
    {
        return _api.Send("GET", "/json/state", headers: [$"Authorization: Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(":" + password))}"], client: client);
    }
}
