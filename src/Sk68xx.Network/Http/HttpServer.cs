using System.Net;
using System.Net.Sockets;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>
/// Answers requests one at a time on one thread, which never waits for any one client. HttpListener cannot stand in:
/// it puts no bound on its sockets, of which the board has 16, and lets a client that stalls keep one for minutes.
/// </summary>
internal sealed class HttpServer : IDisposable
{
    // The longest that a socket call blocks, and so how late a deadline or a request to stop is noticed.
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Socket[] _listeners;
    private readonly Func<HttpRequest, HttpReply> _answer;
    private readonly IClock _clock;
    private readonly ILog _log;
    private readonly List<HttpConnection> _connections = [];
    private readonly List<Socket> _readable = [];
    private readonly List<Socket> _writable = [];
    private readonly byte[] _buffer = new byte[4096];
    private readonly Thread _thread;
    private volatile bool _stopping;

    /// <exception cref="NetworkException">The address or the port cannot be had.</exception>
    public HttpServer(IPEndPoint endPoint, Func<HttpRequest, HttpReply> answer, IClock clock, ILog log)
    {
        (_answer, _clock, _log) = (answer, clock, log);
        _listeners = ListeningSockets.Open(endPoint);
        Port = ((IPEndPoint)_listeners[0].LocalEndPoint).Port;
        _thread = new Thread(Run) { Name = "Sk68xx web", IsBackground = true };
        _thread.Start();
    }

    public int Port { get; }

    /// <summary>Returns once every socket is closed.</summary>
    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
    }

    private void Run()
    {
        bool failing = false;
        while (!_stopping)
        {
            try
            {
                Step();
                failing = false;
            }
            catch (Exception failure)
            {
                if (!failing)
                {
                    _log.Warn($"The web server dropped its connections, and goes on listening: {failure.Reason()}");
                }

                failing = true;
                CloseConnections();
                Thread.Sleep(Tick);
            }
        }

        CloseConnections();
        Array.ForEach(_listeners, listener => listener.Dispose());
    }

    private void Step()
    {
        // Clients are judged by the time before their sockets are read, so that a slow answer to one is not held against the rest.
        TimeSpan now = _clock.Now;
        WaitForSockets(now);
        foreach (HttpConnection connection in _connections)
        {
            if (_readable.Contains(connection.Socket) || _writable.Contains(connection.Socket))
            {
                connection.Advance(_buffer);
            }

            if (!connection.IsClosed && now - connection.WaitingSince >= HttpLimits.Patience)
            {
                connection.GiveUp();
            }
        }

        _connections.RemoveAll(static connection => connection.IsClosed);
        foreach (Socket listener in _listeners)
        {
            if (_readable.Contains(listener) && MakeRoom(now))
            {
                Accept(listener);
            }
        }
    }

    private void WaitForSockets(TimeSpan now)
    {
        _readable.Clear();
        _writable.Clear();
        if (_connections.Count < HttpLimits.Connections || Straggler(now) is not null)
        {
            _readable.AddRange(_listeners);
        }

        foreach (HttpConnection connection in _connections)
        {
            (connection.IsSending ? _writable : _readable).Add(connection.Socket);
        }

        Socket.Select(_readable, _writable, null, (int)Tick.TotalMilliseconds * 1000);
    }

    private bool MakeRoom(TimeSpan now)
    {
        if (_connections.Count == HttpLimits.Connections && Straggler(now) is { } straggler)
        {
            straggler.GiveUp();
            _connections.Remove(straggler);
        }

        return _connections.Count < HttpLimits.Connections;
    }

    /// <summary>The connection that has waited longest, if that is long enough to give its place to another.</summary>
    private HttpConnection? Straggler(TimeSpan now)
    {
        HttpConnection oldest = _connections.OrderBy(static connection => connection.WaitingSince).First();
        return now - oldest.WaitingSince >= HttpLimits.PatienceWhenFull ? oldest : null;
    }

    private void Accept(Socket listener)
    {
        try
        {
            Socket socket = listener.Accept();
            _connections.Add(new HttpConnection(socket, _clock, Answer));
            socket.Blocking = false;
        }
        catch (SocketException failure) when (failure.SocketErrorCode is SocketError.WouldBlock or SocketError.ConnectionAborted or SocketError.ConnectionReset)
        {
            // The client left before its turn came.
        }
    }

    private HttpReply Answer(HttpRequest request)
    {
        try
        {
            return _answer(request);
        }
        catch (HttpException refusal)
        {
            return HttpReply.Error(refusal.Status, refusal.Message);
        }
        catch (Exception failure)
        {
            _log.Warn($"A web request failed: {failure.Reason()}");
            return HttpReply.Error(HttpStatusCode.InternalServerError, "The controller could not carry this out: its log says why.");
        }
    }

    private void CloseConnections()
    {
        _connections.ForEach(static connection => connection.Dispose());
        _connections.Clear();
    }
}
