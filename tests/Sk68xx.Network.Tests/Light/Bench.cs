using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

/// <summary>A controller that is driven through its API, and judged by the light of the emitters that a virtual strip decodes.</summary>
internal sealed class Bench : IDisposable
{
    private readonly ApiRig _api;

    public Bench(AppConfig config = null)
    {
        Config = config ?? White();
        _api = new ApiRig(Config);
        Frame();
    }

    public AppConfig Config { get; }

    public Rig Rig => _api.Lights;

    public bool ReadsOn => (bool)_api.State["on"];

    public bool TimerRuns => (bool)_api.State["nl"]["on"];

    /// <summary>Solid white at full brightness, with gamma 1, no dither and no limit.</summary>
    public static AppConfig White(int pixels = 6, Chip chip = null, double gamma = 1)
    {
        AppConfig plain = Rig.Plain(pixels, chip);
        return plain with { Strip = plain.Strip with { Gamma = gamma, FourthChannel = FourthChannelMode.Accurate }, Startup = plain.Startup with { Color = Rgbw.White } };
    }

    /// <summary>Any part, gamma, white mode and gain, with no budget, a loose one or a tight one.</summary>
    public static AppConfig Any(Random random)
    {
        Chip chip = Chip.All[random.Next(Chip.All.Count)];
        int pixels = random.Next(2, 25);
        AppConfig white = White(pixels, chip, gamma: random.GetItems([1, 2.2, 2.8], 1)[0]);
        return white with
        {
            Strip = white.Strip with { FourthChannel = (FourthChannelMode)random.Next(3), AutoGain = chip.Format.HasGainWord && random.Next(2) == 0 },
            MaxMilliamps = random.Next(3) == 0 ? null : pixels * (chip.IdleMilliamps + (chip.Emitters[0].Milliamps * (0.1 + (2 * random.NextDouble())))),
            DimWithinBudget = random.Next(2) == 0,
        };
    }

    /// <summary>A colour as the API takes it, in which a channel is often off or full.</summary>
    public static string AnyColor(Random random)
    {
        return $"[{Channel()},{Channel()},{Channel()},{(random.Next(3) == 0 ? Channel() : 0)}]";

        int Channel() => Math.Clamp(random.Next(-100, 356), 0, 255);
    }

    public void Post(params string[] bodies) => _api.Post(bodies);

    /// <summary>Posts, and gives the frame once any fade of up to a second is over.</summary>
    public double[] Settle(params string[] bodies)
    {
        Post(bodies);
        Frame();
        return Frame(afterSeconds: 1);
    }

    public void Stream(Rgbw color, double? timeoutSeconds = 2.5)
    {
        Rig.App.Live.Present([.. Enumerable.Repeat(color, Rig.App.Live.PixelCount)], "DDP", timeoutSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null);
    }

    /// <summary>The next frame: red, green, blue and the fourth emitter of each pixel, in 255ths of full light at the set gain.</summary>
    public double[] Frame(double afterSeconds = 0)
    {
        Rig.Frame(afterSeconds);
        VirtualStrip leds = Rig.Output.Leds;
        Gain gain = leds.Gain ?? default;
        return [.. leds.Pixels.SelectMany(pixel => new[] { Light(pixel.R, gain.Red), Light(pixel.G, gain.Green), Light(pixel.B, gain.Blue), pixel.W / 257.0 })];

        static double Light(ushort value, int level) => value / 257.0 * Gain.MilliampsAt(level) / Gain.MilliampsAt(Gain.MaxRecommendedLevel);
    }

    public double[][] Frames(int count) => [.. Enumerable.Range(0, count).Select(_ => Frame())];

    /// <summary>What a frame draws beyond the idle current.</summary>
    public double Milliamps(double[] frame)
    {
        IReadOnlyList<Emitter> emitters = Config.Strip.Chip.Emitters;
        double Full(int emitter) => Config.Strip.Chip.Format.HasGainWord ? Gain.MilliampsAt(Gain.MaxRecommendedLevel) : emitters[emitter].Milliamps;
        return frame.Select((light, i) => light == 0 ? 0 : light / 255 * Full(i % 4)).Sum();
    }

    public void Dispose() => _api.Dispose();
}

/// <summary>Runs a check on many seeds, and names the first that fails.</summary>
internal static class Seeds
{
    public static void Check(int count, Action<Random> check)
    {
        for (int seed = 0; seed < count; seed++)
        {
            if (Record.Exception(() => check(new Random(seed))) is { } failure)
            {
                Assert.Fail($"Seed {seed}: {failure}");
            }
        }
    }
}
