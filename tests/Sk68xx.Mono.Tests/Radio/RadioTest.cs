using System.Net;
using System.Net.Sockets;

namespace Sk68xx.Mono.Tests;

/// <summary>A test under the model of the radio.</summary>
public abstract class RadioTest : IDisposable
{
    private readonly Stack<IDisposable> _open = [];

    internal ModelBoard Board { get; private set; }

    /// <summary>The broker's end of the connection that stands in for MQTT's, which echoes each byte.</summary>
    protected Socket Broker { get; private set; }

    public void Dispose()
    {
        _open.ToList().ForEach(each => each.Dispose());
        GC.SuppressFinalize(this);
    }

    protected void Start(params string[] options)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The model of the radio needs Linux.");
        Programs.Require("mono");
        Programs.Require("cc");
        Board = Keep(new ModelBoard(options));
    }

    /// <summary>Every stream protocol, and a library's own connection that is always being read.</summary>
    protected void StartWithEverything()
    {
        TcpListener listener = Keep(new TcpListener(IPAddress.Loopback, 0));
        listener.Start();
        Start("streams", "mqtt");
        Board.Tell($"mqtt {((IPEndPoint)listener.LocalEndpoint).Port}");
        Broker = Keep(listener.AcceptSocket());
        Broker.ReceiveTimeout = 30_000;
    }

    protected T Keep<T>(T open)
        where T : IDisposable
    {
        _open.Push(open);
        return open;
    }

    protected void AssertAnswers(string path = "/json/state") => Assert.StartsWith("HTTP/1.1 200", Board.Get(path));

    protected void AssertBrokerIsHeard()
    {
        byte[] echo = [0];
        Broker.Send([42]);
        Broker.Receive(echo);
        Assert.Equal(42, echo[0]);
    }

    protected void AssertFramesCome()
    {
        int before = Board.Frames;
        Until(() => Board.Frames > before + 1, "the stream is shown");
    }

    protected void AssertWithinBudget()
    {
        Assert.Equal((0, 0, 0), (Board[Dial.RefusedWorkers], Board[Dial.RefusedSockets], Board[Dial.LeakedSockets]));
        Assert.InRange(Board[Dial.MostWaiting], 1, 4);
        Assert.InRange(Board[Dial.MostSockets], 1, 15);
        Assert.Equal(0, Board[Dial.MainThreadCalls]);
    }

    protected static void Until(Func<bool> condition, string what)
    {
        Eventually.True(() => condition() || Rest(), what);

        static bool Rest()
        {
            Thread.Sleep(10);
            return false;
        }
    }
}
