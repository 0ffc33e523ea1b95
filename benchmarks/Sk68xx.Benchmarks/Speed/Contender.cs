using System.Diagnostics;

namespace Sk68xx.Benchmarks;

/// <summary>One way of producing frames, and the best time that it has made.</summary>
/// <param name="sendFrame">Sets, encodes and writes the frame of that number.</param>
internal sealed class Contender(string name, Action<int> sendFrame)
{
    private const int Batch = 16;

    private int _frame;

    public string Name => name;

    public double Microseconds { get; private set; } = double.MaxValue;

    public double BytesPerFrame { get; private set; }

    /// <summary>
    /// Gives the contenders short turns, round after round, so that they meet the same machine. Other work can only
    /// slow a turn, so each keeps its best; the early rounds are the JIT's warm-up.
    /// </summary>
    public static void Race(IReadOnlyList<Contender> contenders, int rounds)
    {
        for (int round = 0; round < rounds; round++)
        {
            foreach (Contender contender in contenders)
            {
                contender.TakeTurn(TimeSpan.FromMilliseconds(10));
            }
        }
    }

    public void SendFrame() => sendFrame(_frame++);

    private void TakeTurn(TimeSpan length)
    {
        var watch = Stopwatch.StartNew();
        int firstFrame = _frame;
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        while (watch.Elapsed < length)
        {
            for (int i = 0; i < Batch; i++)
            {
                SendFrame();
            }
        }

        double frames = _frame - firstFrame;
        Microseconds = Math.Min(Microseconds, watch.Elapsed.TotalMilliseconds * 1000 / frames);
        BytesPerFrame = (GC.GetAllocatedBytesForCurrentThread() - allocated) / frames;
    }
}
