using System.Text;

namespace Sk68xx.Network.Tests;

/// <summary>Feeds a parser spoilt copies of good inputs, the same on every run. SK68XX_FUZZ multiplies their number.</summary>
internal static class Fuzzer
{
    private static readonly int Rounds = 5000 * int.Parse(Environment.GetEnvironmentVariable("SK68XX_FUZZ") ?? "1");
    private static readonly byte[] Edges = [0, 1, 10, 13, 125, 126, 127, 128, 253, 254, 255];

    /// <summary>Fails, naming the seed, if <paramref name="feed"/> throws, hangs, or allocates out of proportion to its input.</summary>
    public static async Task Run(byte[][] samples, string[] words, int bytesPerByte, Action<byte[], Random> feed)
    {
        int seed = 0;
        Task fuzzing = Task.Factory.StartNew(
            () =>
            {
                for (; seed < Rounds; Interlocked.Increment(ref seed))
                {
                    var random = new Random(seed);
                    byte[] input = Spoil(samples, words, random);
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    Exception failure = Record.Exception(() => feed(input, random));
                    long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
                    Assert.True(failure is null, $"Seed {seed}: {failure}");
                    Assert.True(bytes <= (512 * 1024) + ((long)bytesPerByte * input.Length), $"Seed {seed}: {input.Length} bytes of input took {bytes} of memory.");
                }
            },
            TaskCreationOptions.LongRunning);

        for (int seen = -1; await Task.WhenAny(fuzzing, Task.Delay(TimeSpan.FromMinutes(1))) != fuzzing; seen = Volatile.Read(ref seed))
        {
            Assert.True(Volatile.Read(ref seed) != seen, $"Seed {seen} hangs.");
        }

        await fuzzing;
    }

    public static byte[][] Texts(params string[] texts) => [.. texts.Select(Encoding.UTF8.GetBytes)];

    private static byte[] Spoil(byte[][] samples, string[] words, Random random)
    {
        List<byte> bytes = [.. Pick(samples)];
        for (int edits = random.Next(1, 5); edits > 0; edits--)
        {
            // Heads hold most of what can go wrong.
            int at = random.Next(Math.Min(bytes.Count, random.Next(2) == 0 ? 130 : int.MaxValue) + 1);
            List<byte> stretch = bytes.GetRange(at, Math.Min(random.Next(1, 9), bytes.Count - at));
            (int removed, IEnumerable<byte> added) = random.Next(16) switch
            {
                < 3 => (1, [(byte)random.Next(256)]),
                < 5 => (1, [Pick(Edges)]),
                < 7 => (1, stretch.Take(1).Select(value => (byte)(value ^ (1 << random.Next(8))))),
                < 11 when words.Length > 0 => (random.Next(4), Encoding.UTF8.GetBytes(Pick(words))),
                < 13 => (stretch.Count, []),
                13 => (bytes.Count, []),
                14 => (0, Pick(samples)),
                _ => (0, Enumerable.Repeat(stretch, 1 << random.Next(14)).SelectMany(each => each)),
            };
            bytes.RemoveRange(at, Math.Min(removed, bytes.Count - at));
            bytes.InsertRange(at, added);
        }

        return [.. bytes];

        T Pick<T>(T[] items) => items[random.Next(items.Length)];
    }
}
