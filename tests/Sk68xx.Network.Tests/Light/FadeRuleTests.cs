using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

/// <summary>A fade runs between what was shown and what will be shown.</summary>
public class FadeRuleTests
{
    private const int FramesPerFade = 42;

    [Fact]
    public void Raising_the_brightness_on_the_way_to_a_dark_scene_does_not_flash()
    {
        using var bench = new Bench();
        bench.Settle("""{"bri":10}""");

        bench.Post("""{"bri":255,"seg":{"fx":4}}""");

        Assert.InRange(bench.Frames(FramesPerFade).Max(frame => frame.Max()), 10, 11);
    }

    [Fact]
    public void Mixed_white_turns_into_the_white_emitter_with_no_jump()
    {
        using var bench = new Bench(Bench.White(chip: Chip.Skc6812NeutralWhite));
        double[] before = bench.Frame();

        bench.Post("""{"seg":{"col":[[0,0,0,255]]},"tt":20}""");

        double[][] frames = [before, .. bench.Frames(122)];
        Assert.InRange(LargestStep(frames), 1, 3);
        Assert.Equal([0, 0, 0, 255], frames[^1][..4]);
    }

    [Theory]
    [InlineData("""{"on":false,"tt":20}""", 2)]
    [InlineData("""{"nl":{"on":true,"dur":1,"tbri":0}}""", 60)]
    public void Under_the_power_limit_the_light_dims_all_along(string request, double seconds)
    {
        using var bench = new Bench(Bench.White(pixels: 40) with { MaxMilliamps = 100 });
        bench.Post(request);

        // 60 mA of the 360 that white draws is 42 steps.
        Assert.Equal(42, bench.Frame()[0]);
        foreach (double expected in new[] { 31.5, 21, 10.5, 0 })
        {
            Assert.Equal(expected, bench.Frame(afterSeconds: seconds / 4)[0], tolerance: 1);
        }
    }

    [Fact]
    public void No_emitter_jumps_on_the_slope_of_a_timer_or_a_dawn()
    {
        Seeds.Check(60, random =>
        {
            Chip chip = random.GetItems([Chip.Skc6812Yellow, Chip.Skc6812Amber, Chip.Skc6812WarmWhite], 1)[0];
            using var bench = new Bench(Bench.White(chip: chip, gamma: 2.2));
            string color = $"[{random.Next(256)},{random.Next(256)},{random.Next(100)}]";
            double[] before = bench.Settle($$$"""{"bri":{{{random.Next(256)}}},"on":{{{random.Next(2)}}},"seg":{"col":[{{{color}}}]}}""");

            bench.Post($$$"""{"nl":{"on":true,"dur":1,"tbri":{{{random.Next(2) * random.Next(256)}}}}}""");

            double[][] frames = [before, .. bench.Frames(FramesPerFade), .. Enumerable.Range(0, 290).Select(_ => bench.Frame(afterSeconds: 0.2)), .. bench.Frames(150)];
            Assert.InRange(LargestStep(frames), 0, 10);
            Assert.False(bench.TimerRuns);
        });
    }

    [Fact]
    public void A_stream_fades_in_with_its_newest_frame_and_fades_out()
    {
        using var bench = new Bench();
        bench.Post("""{"transition":10}""");

        bench.Stream(Rgbw.Parse("ff0000"));
        Assert.Equal([255, 255, 255], bench.Frame()[..3]);

        bench.Stream(Rgbw.Parse("0000ff"));
        Assert.Equal([51, 51, 255], bench.Frame(afterSeconds: 0.8)[..3]);
        Assert.Equal([0, 0, 255], bench.Frame(afterSeconds: 0.2)[..3]);

        Assert.Equal([0, 0, 255], bench.Frame(afterSeconds: 2)[..3]);
        Assert.Equal([51, 51, 255], bench.Frame(afterSeconds: 0.2)[..3]);
    }

    [Fact]
    public void Any_change_runs_straight_from_the_frame_that_showed_to_the_frame_that_will()
    {
        Seeds.Check(200, random =>
        {
            using var bench = new Bench(Bench.Any(random));
            double[] shown = bench.Settle(AnyChange(random));
            bool settled = true;
            for (int change = 0; change < 4; change++)
            {
                Change(bench, random);

                // Some fades are cut short by the next, and those two are judged only by their steps and their current.
                double[][] frames = [shown, .. bench.Frames(random.Next(3) == 0 ? random.Next(1, FramesPerFade) : FramesPerFade + 2)];
                Assert.InRange(LargestStep(frames), 0, (2 * 255.0 / FramesPerFade) + 1);
                Assert.All(frames, frame => Assert.InRange(bench.Milliamps(frame), 0, Allowed(bench.Config)));
                shown = frames[^1];
                if (settled && frames.Length > FramesPerFade + 1)
                {
                    AssertStraight(bench, frames[1..]);
                }

                settled = frames.Length > FramesPerFade + 1;
            }
        });
    }

    [Fact]
    public void A_fade_between_any_two_effects_is_the_mixture_of_their_own_frames()
    {
        Seeds.Check(60, random =>
        {
            AppConfig config = Bench.Any(random);
            int effect = random.Next(EffectCatalog.All.Count);
            string first = $$$"""{"tt":0,"bri":{{{random.Next(1, 256)}}},"seg":{"fx":{{{effect}}}}}""";
            string second = $$"""
                "bri":{{random.Next(1, 256)}},"seg":{"fx":{{(effect + random.Next(1, EffectCatalog.All.Count)) % EffectCatalog.All.Count}}}
                """;
            using Bench fading = new(config), staying = new(config), cutting = new(config);
            Array.ForEach([fading, staying, cutting], bench => bench.Settle(first));

            fading.Post($$"""{{{second}}}""");
            cutting.Post($$"""{"tt":0,{{second}}}""");

            for (int frame = 0; frame < FramesPerFade; frame++)
            {
                double progress = frame / (double)FramesPerFade;
                double[] expected = [.. staying.Frame().Zip(cutting.Frame(), (from, to) => from + ((to - from) * progress))];
                Assert.InRange(LargestStep([expected, fading.Frame()]), 0, 1.01);
            }
        });
    }

    private static void AssertStraight(Bench bench, double[][] frames)
    {
        (double from, double to) = (bench.Milliamps(frames[0]), bench.Milliamps(frames[^1]));
        double oneStep = bench.Milliamps([.. frames[0].Select((_, i) => i % 4 < bench.Config.Strip.Chip.Emitters.Count ? 1.0 : 0)]);
        for (int frame = 0; frame < frames.Length; frame++)
        {
            double expected = from + ((to - from) * Math.Min(1, frame / (double)FramesPerFade));
            Assert.Equal(expected, bench.Milliamps(frames[frame]), tolerance: (2 * oneStep) + (0.03 * Math.Max(from, to)));
            Assert.DoesNotContain(Enumerable.Range(0, frames[0].Length), i => frames[frame][i] > (1.03 * Math.Max(frames[0][i], frames[^1][i])) + 1);
        }
    }

    private static double Allowed(AppConfig config) => config.MaxMilliamps - (config.Strip.Chip.IdleMilliamps * config.Strip.Pixels) + 1e-6 ?? double.MaxValue;

    private static double LargestStep(double[][] frames) => frames.Zip(frames[1..], (a, b) => a.Zip(b, (x, y) => Math.Abs(x - y)).Max()).Max();

    private static void Change(Bench bench, Random random)
    {
        if (bench.Rig.App.Live.Source is not null)
        {
            bench.Post("""{"live":false}""");
        }
        else if (random.Next(6) == 0)
        {
            bench.Stream(Rgbw.From8Bit((byte)random.Next(256), (byte)random.Next(256), (byte)random.Next(256)), timeoutSeconds: 60);
        }
        else
        {
            bench.Post(AnyChange(random));
        }
    }

    /// <summary>Some mix of the switch, both brightnesses, the colour and the effects that stand still.</summary>
    private static string AnyChange(Random random)
    {
        string segment = Some($"\"bri\":{random.Next(256)}", $"\"col\":[{Bench.AnyColor(random)}]", $"\"fx\":{8 * random.Next(2)}");
        return Some($"\"on\":{(random.Next(4) > 0 ? "true" : "false")}", $"\"bri\":{random.Next(256)}", $"\"seg\":{segment}");

        string Some(params string[] fields) => $"{{{string.Join(',', fields.Where(_ => random.Next(3) > 0))}}}";
    }
}
