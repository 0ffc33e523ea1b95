using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

/// <summary>An effect with a beginning begins when it is recalled.</summary>
public class BeginningRuleTests
{
    private static readonly string[][] Recalls =
    [
        ["""{"ps":1}"""],
        ["""{"on":false}""", """{"ps":1}"""],
        ["""{"on":false}""", """{"on":true}"""],
        ["""{"bri":0}""", """{"bri":255}"""],
        ["""{"seg":{"on":false}}""", """{"seg":{"on":true}}"""],
    ];

    [Fact]
    public void A_sunrise_that_has_run_starts_from_dark_when_its_preset_is_recalled()
    {
        using var bench = new Bench();
        bench.Settle("""{"seg":{"fx":4},"psave":1}""");
        Assert.Equal(255, bench.Frame(afterSeconds: 600).Max(), tolerance: 5);
        bench.Settle("""{"on":false}""");

        Assert.InRange(bench.Settle("""{"ps":1}""").Max(), 0, 15);
    }

    [Fact]
    public void Any_effect_shows_its_first_frames_again_however_it_is_recalled()
    {
        Seeds.Check(150, random =>
        {
            using var bench = new Bench(Bench.Any(random) with { MaxMilliamps = null });
            bench.Post($$"""{"transition":0,"seg":{"fx":{{random.Next(EffectCatalog.All.Count)}}},"psave":1}""");
            double[][] first = bench.Frames(5);
            bench.Frame(afterSeconds: random.Next(1, 1000));

            foreach (string request in Recalls[random.Next(Recalls.Length)])
            {
                bench.Frame();
                bench.Post(request);
            }

            Assert.All(first.Zip(bench.Frames(5)), pair => Assert.Equal(pair.First, pair.Second, (a, b) => Math.Abs(a - b) < 0.1));
        });
    }

    [Fact]
    public void A_new_brightness_or_colour_does_not_begin_an_effect_again()
    {
        using var bench = new Bench();
        bench.Settle("""{"seg":{"fx":4}}""");
        bench.Frame(afterSeconds: 600);

        Assert.Equal(200, bench.Settle("""{"bri":200}""", """{"seg":{"col":["ff0000"]}}""").Max(), tolerance: 5);
    }
}
