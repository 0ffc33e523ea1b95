using System.Net;
using System.Net.Sockets;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>One client's request and its reply, on a socket that never blocks.</summary>
internal sealed class HttpConnection(Socket socket, IClock clock, Func<HttpRequest, HttpReply> answer) : IDisposable
{
    private static readonly byte[] Continue = "HTTP/1.1 100 Continue\r\n\r\n"u8.ToArray();

    private RequestParser? _parser;
    private byte[]? _reply;
    private int _sent;
    private bool _refusedEarly;
    private bool _toldToContinue;

    public Socket Socket => socket;

    /// <summary>When it began to wait for the request, or for the client to take the reply.</summary>
    public TimeSpan WaitingSince { get; private set; } = clock.Now;

    public bool IsSending => _sent < _reply?.Length;

    public bool IsClosed { get; private set; }

    /// <summary>Does what the socket is ready for.</summary>
    public void Advance(byte[] buffer)
    {
        try
        {
            if (IsSending)
            {
                Send();
            }
            else
            {
                Receive(buffer);
            }
        }
        catch (SocketException failure)
        {
            if (failure.SocketErrorCode != SocketError.WouldBlock)
            {
                Dispose();
            }
        }
    }

    /// <summary>Closes it for taking too long. One that was never used goes silently, as browsers expect of their spares.</summary>
    public void GiveUp()
    {
        if (_reply is null && _parser is { HasBegun: true })
        {
            Reply(HttpReply.Error(HttpStatusCode.RequestTimeout, "The request took too long to arrive: send it again."));
            Advance([]);
        }

        Dispose();
    }

    public void Dispose()
    {
        IsClosed = true;
        socket.Dispose();
    }

    private void Receive(byte[] buffer)
    {
        int count = socket.Receive(buffer);
        if (count == 0)
        {
            Dispose();
        }
        else if (_reply is null)
        {
            Parse(buffer.AsSpan(0, count));
        }
    }

    private void Parse(Span<byte> bytes)
    {
        _parser ??= new RequestParser(((IPEndPoint)socket.RemoteEndPoint).Address);
        try
        {
            if (_parser.Feed(bytes) is { } request)
            {
                Reply(answer(request), withBody: request.Method != "HEAD");
            }
            else if (_parser.AwaitsContinue && !_toldToContinue)
            {
                _toldToContinue = true;
                socket.Send(Continue);
            }
        }
        catch (HttpException refusal)
        {
            _refusedEarly = true;
            Reply(HttpReply.Error(refusal.Status, refusal.Message));
        }
    }

    private void Reply(HttpReply reply, bool withBody = true)
    {
        _reply = reply.ToBytes(withBody);
        WaitingSince = clock.Now;
    }

    private void Send()
    {
        _sent += socket.Send(_reply, _sent, _reply!.Length - _sent, SocketFlags.None);
        if (IsSending)
        {
            return;
        }

        if (_refusedEarly)
        {
            // Closing with bytes unread would reset the connection and lose the reply, so the rest is read and dropped.
            socket.Shutdown(SocketShutdown.Send);
        }
        else
        {
            Dispose();
        }
    }
}
