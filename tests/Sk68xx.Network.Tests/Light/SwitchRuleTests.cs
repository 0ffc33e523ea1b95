namespace Sk68xx.Network.Tests;

/// <summary>What the API says is what the strip shows.</summary>
public sealed class SwitchRuleTests : IDisposable
{
    private const string Dawn = """{"nl":{"on":true,"dur":1,"mode":1,"tbri":255}}""";
    private const string DawnAtOnce = """{"on":false,"nl":{"on":true,"dur":1,"mode":1,"tbri":255}}""";
    private const string Alarm = """{"nl":{"on":true,"dur":1,"mode":0,"tbri":255}}""";
    private const string Off = """{"on":false}""";
    private const string On = """{"on":true}""";

    private static readonly Rgbw Blue = Rgbw.Parse("0000ff");

    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(Off)]
    [InlineData("""{"on":"t"}""")]
    [InlineData("""{"bri":0}""")]
    [InlineData("""{"ps":1}""")]
    [InlineData("""{"nl":{"on":false}}""")]
    [InlineData("""{"on":false,"nl":{"dur":2}}""")]
    [InlineData("""{"on":false,"bri":255,"nl":{"on":true,"dur":1,"mode":1,"tbri":255,"rem":48}}""")]
    public void A_dawn_reads_as_on_and_switching_off_darkens_and_cancels_it(string request)
    {
        _bench.Settle("""{"on":false,"psave":1}""", Dawn);
        Assert.Equal(51, _bench.Frame(afterSeconds: 11)[0], tolerance: 1);
        Assert.True(_bench.ReadsOn);

        Assert.Equal(0, _bench.Settle(request).Max());
        Assert.Equal((false, false), (_bench.ReadsOn, _bench.TimerRuns));
        Assert.Equal(0, _bench.Frame(afterSeconds: 200).Max());
    }

    [Fact]
    public void Switching_off_again_cancels_a_timer_that_waits_in_the_dark()
    {
        Assert.Equal(0, _bench.Settle(Off, Alarm).Max());
        Assert.Equal((false, true), (_bench.ReadsOn, _bench.TimerRuns));

        _bench.Post(Off);

        Assert.False(_bench.TimerRuns);
    }

    [Fact]
    public void Asking_for_a_dawn_twice_changes_nothing_more()
    {
        _bench.Settle(DawnAtOnce);
        _bench.Frame(afterSeconds: 10);

        Assert.Equal(51, _bench.Settle(DawnAtOnce)[0], tolerance: 1);
    }

    [Theory]
    [InlineData("""{"bri":100}""", 100)]
    [InlineData("""{"bri":200}""", 200)]
    [InlineData("""{"ps":1}""", 200)]
    public void A_brightness_that_is_set_during_a_dawn_shows_and_stays(string request, int expected)
    {
        _bench.Settle("""{"bri":200,"psave":1}""", DawnAtOnce);

        Assert.Equal(expected, _bench.Settle(request)[0]);
        Assert.Equal(expected, _bench.Frame(afterSeconds: 100)[0]);
    }

    [Theory]
    [InlineData("~-10", 41)]
    [InlineData("~10", 61)]
    [InlineData("Dimmer", 36)]
    [InlineData("Brighter", 52)]
    public void A_step_during_a_dawn_starts_from_the_light_that_shows(string step, int expected)
    {
        _bench.Settle(DawnAtOnce);
        Assert.Equal(51, _bench.Frame(afterSeconds: 11)[0]);

        Action take = step switch
        {
            "Dimmer" => _bench.Rig.App.Actions.Dimmer,
            "Brighter" => _bench.Rig.App.Actions.Brighter,
            _ => () => _bench.Post($$"""{"bri":"{{step}}"}"""),
        };
        take();

        Assert.Equal(expected, _bench.Settle()[0]);
        Assert.False(_bench.TimerRuns);
    }

    [Fact]
    public void An_announced_stream_stays_until_it_is_called_off()
    {
        _bench.Post("""{"live":true}""");
        _bench.Stream(Blue);
        _bench.Settle();
        _bench.Rig.App.Live.End();
        _bench.Frame(afterSeconds: 3600);

        Assert.Equal([0, 0, 255], _bench.Settle()[..3]);
        Assert.Equal([255, 255, 255], _bench.Settle("""{"live":false}""")[..3]);
    }

    [Theory]
    [InlineData(true, On)]
    [InlineData(false, On)]
    [InlineData(true, Off)]
    [InlineData(false, Off)]
    public void Off_and_on_brings_the_effects_back_from_a_sender_that_died(bool announced, string before)
    {
        _bench.Post(before);
        if (announced)
        {
            _bench.Post("""{"live":true}""");
        }
        else
        {
            _bench.Stream(Rgbw.Black, timeoutSeconds: null);
        }

        Assert.Equal(0, _bench.Settle().Max());
        Assert.Equal(255, _bench.Settle(Off, On)[0]);
    }

    [Fact]
    public void After_any_requests_a_lit_strip_reads_as_on_and_the_switch_works()
    {
        string[] requests =
        [
            Dawn, DawnAtOnce, Alarm, On, Off, """{"on":"t"}""", """{"bri":0}""", """{"bri":30}""", """{"bri":"~-40"}""", """{"ps":1}""", """{"ps":2}""",
            """{"nl":{"on":false}}""", """{"nl":{"on":true,"dur":2,"tbri":0}}""", """{"nl":{"mode":0}}""", """{"nl":{"mode":1}}""", """{"nl":{"tbri":90}}""",
            """{"live":true}""", """{"live":false}""", """{"lor":1}""", """{"lor":2}""", """{"lor":0}""",
        ];
        string[] switchesOff = [Off, """{"bri":0}""", """{"ps":2}"""];
        Seeds.Check(150, random =>
        {
            using var bench = new Bench(Bench.Any(random));
            bench.Post("""{"psave":1}""", """{"on":false,"psave":2}""");
            for (int step = 0; step < 12; step++)
            {
                bench.Post(random.GetItems(requests, random.Next(1, 3)));
                if (random.Next(5) == 0)
                {
                    bench.Stream(Blue, timeoutSeconds: random.Next(2) == 0 ? null : 2.5);
                }

                bench.Frame(afterSeconds: random.Next(40));
                bool wasOn = bench.ReadsOn;
                Assert.True(bench.Settle().Max() == 0 || wasOn || bench.ReadsOn);
            }

            bench.Post(On, switchesOff[random.Next(switchesOff.Length)]);
            Assert.Equal(0, bench.Settle().Max());
            Assert.Equal((0, false), (bench.Frame(afterSeconds: 300).Max(), bench.ReadsOn));

            // White has red in it, or lights the fourth emitter. The stream is blue.
            Assert.True(bench.Settle("""{"bri":255}""") is var frame && frame[0] + frame[3] > 0);
        });
    }
}
