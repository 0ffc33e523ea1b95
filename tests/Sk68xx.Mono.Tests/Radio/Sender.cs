using System.Diagnostics;
using static Sk68xx.Network.Tests.Packets;

namespace Sk68xx.Mono.Tests;

/// <summary>Streams to a board from a thread of its own, each frame's packets in one burst, until it is disposed.</summary>
internal sealed class Sender : IDisposable
{
    public static readonly string[] Protocols = ["DDP", "sACN", "Art-Net", "WLED UDP"];

    private readonly Thread _thread;
    private volatile bool _stopping;
    private volatile int _frames;

    public Sender(ModelBoard board, int protocol = 0, int pixels = 170, double framesPerSecond = 25)
    {
        _thread = new Thread(() =>
        {
            var time = Stopwatch.StartNew();
            for (; !_stopping; _frames++)
            {
                Array.ForEach(Frame(protocol, pixels, _frames), packet => board.Send(protocol, packet));
                Thread.Sleep((int)Math.Max(((_frames + 1) * 1000 / framesPerSecond) - time.ElapsedMilliseconds, 1));
            }
        });
        _thread.Start();
    }

    public int Frames => _frames;

    public static byte[][] Frame(int protocol, int pixels, int number)
    {
        int most = protocol is 0 or 3 ? 480 : 170;
        return [.. new byte[3 * pixels].Chunk(3 * most).Select((data, i) => protocol switch
        {
            0 => Ddp(data, (uint)(3 * most * i), (i + 1) * most >= pixels ? Push : 0),
            1 => Sacn(1 + i, data, (byte)number),
            2 => ArtDmx(i, data),
            _ => [4, 2, (byte)((most * i) >> 8), (byte)(most * i), .. data],
        })];
    }

    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
    }
}
