using System.Net;
using System.Net.Sockets;

namespace Sk68xx.Mono.Tests;

/// <summary>A test under the model of the radio.</summary>
public abstract class RadioTest : IDisposable
{
    private readonly Stack<IDisposable> _open = [];
    private TcpListener _broker;
    private Socket _mqtt;

    internal ModelBoard Board { get; private set; }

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

    /// <summary>Every stream protocol, and MQTT's connection, on which the board echoes each byte.</summary>
    protected void StartWithEverything()
    {
        Start("streams", "mqtt");
        _broker = Keep(new TcpListener(IPAddress.Loopback, 0));
        _broker.Start();
        Board.Tell($"mqtt {((IPEndPoint)_broker.LocalEndpoint).Port}");
        AssertBrokerIsHeard();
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
        Until(Echoes, "the board answers its broker");

        bool Echoes()
        {
            if (_broker.Pending())
            {
                _mqtt = Keep(_broker.AcceptSocket());
                _mqtt.ReceiveTimeout = 30_000;
            }

            byte[] echo = [0];
            _mqtt?.Send([42], SocketFlags.None, out _);
            _mqtt?.Receive(echo, SocketFlags.None, out _);
            return echo[0] == 42;
        }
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
