namespace Sk68xx.Lighting.Tests;

/// <summary>One effect on one canvas, to be looked at whenever a test likes.</summary>
internal sealed class Film(Segment segment, int height = 1, uint seed = 1)
{
    public const long Millisecond = 1000;
    public const long Second = 1_000_000;

    private readonly EffectRun _run = new(segment, segment.Length / height, height, seed);

    public static Segment Playing(string effect, int pixels = 60) => new(0, pixels) { Effect = EffectCatalog.All.Find(effect) };

    /// <summary>The mean over the pixels of their largest difference in a channel, as a share of full scale.</summary>
    public static double MeanStep(Rgbw[] from, Rgbw[] to) => from.Zip(to, Screening.Step).Average();

    public Rgbw[] At(long microseconds) => (Rgbw[])_run.Draw(microseconds).Clone();

    /// <summary>Frames from 20 seconds, end to end, at a step that is in time with no effect.</summary>
    public Rgbw[] Sample() => [.. Enumerable.Range(0, 60).SelectMany(frame => At(frame * 337 * Millisecond))];
}
