namespace Sk68xx.Network;

/// <summary>One WebSocket: a job that reads, and another that writes, so that news need not wait for a read to time out.</summary>
internal sealed class WebSocketSession
{
    // Closing with bytes unread would reset the connection and lose the closing frame, so the rest is read and dropped.
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(1);

    private readonly TcpLink _link;
    private readonly IConversation _conversation;
    private readonly HttpService _service;
    private readonly SocketThreads _threads;
    private readonly Outbox _outbox;
    private readonly Reader _reader;
    private readonly Writer _writer;
    private long _heardAt;
    private int _jobs = 2;

    public WebSocketSession(TcpLink link, byte[] acceptance, IConversation conversation, HttpService service, SocketThreads threads)
    {
        (_link, _conversation, _service, _threads) = (link, conversation, service, threads);
        _outbox = new Outbox(conversation, threads.Limits.SendBuffer);
        _heardAt = service.Now.Ticks;
        _reader = new Reader(this);
        _writer = new Writer(this, acceptance);
    }

    private TimeSpan Silence => _service.Now - TimeSpan.FromTicks(Interlocked.Read(ref _heardAt));

    private bool IsHalfGone => Volatile.Read(ref _jobs) < 2;

    public void Start()
    {
        _threads.Add(_writer);
        _threads.Add(_reader);
    }

    /// <summary>Has the conversation asked for news now.</summary>
    public void Wake() => _threads.Wake(_writer);

    private void Leave(ISocketJob other)
    {
        if (Interlocked.Decrement(ref _jobs) > 0)
        {
            _threads.Wake(other);
            return;
        }

        _conversation.Dispose();
        _link.Dispose();
    }

    private sealed class Reader(WebSocketSession session) : ISocketJob
    {
        private readonly FrameParser _parser = new();
        private readonly byte[] _buffer = new byte[2048];
        private int _start;
        private int _end;
        private TimeSpan? _lingersUntil;

        public bool Listens => true;

        public TimeSpan? Take(Turn turn)
        {
            if (session.IsHalfGone && !(session._service.Now < _lingersUntil))
            {
                return null;
            }

            if (_start == _end)
            {
                int? count = session._link.Receive(_buffer, turn.Wait);
                if (count is not > 0)
                {
                    return count is null ? turn.RestAfter(session._outbox.PingAge(session._service.Now) ?? session.Silence) : null;
                }

                (_start, _end) = (0, session._outbox.Farewell is null ? count.Value : 0);
            }

            // One message a turn, so that a flood of them takes no more than its share.
            ReadMessage();
            return TimeSpan.Zero;
        }

        public void Dispose() => session.Leave(session._writer);

        private void ReadMessage()
        {
            Span<byte> unread = _buffer.AsSpan(_start, _end - _start);
            try
            {
                if (_parser.Feed(ref unread) is not { } message)
                {
                    _start = _end;
                    return;
                }

                _start = message.Kind == Opcode.Close ? _end : _end - unread.Length;
                Interlocked.Exchange(ref session._heardAt, session._service.Now.Ticks);
                Act(message);
            }
            catch (FrameException fault)
            {
                (_start, _lingersUntil) = (_end, session._service.Now + Linger);
                session._outbox.Take(Message.Close(fault.Code, fault.Message));
            }

            session.Wake();
        }

        private void Act(Message message)
        {
            if (message.Kind == Opcode.Text)
            {
                session._conversation.Hear(message.Payload);
            }
            else if (message.Kind == Opcode.Binary)
            {
                throw new FrameException(CloseCode.UnsupportedData, "Send JSON as text. Pixels go by UDP.");
            }
            else
            {
                session._outbox.Take(message.Kind == Opcode.Close ? Message.Close(CloseCode.Normal, "") : message);
            }
        }
    }

    private sealed class Writer(WebSocketSession session, byte[] acceptance) : ISocketJob
    {
        private byte[]? _frame = acceptance;
        private int _sent;
        private TimeSpan _begunAt = session._service.Now;
        private bool _isHurried;

        public bool Listens => false;

        public TimeSpan? Take(Turn turn)
        {
            TimeSpan now = session._service.Now;
            if (session.IsHalfGone || session._outbox.PingAge(now) >= Outbox.Patience || (_frame is not null && now - _begunAt >= Outbox.Patience))
            {
                return null;
            }

            if (_frame is null)
            {
                (_frame, _sent, _begunAt) = (session._outbox.Next(now, session.Silence, out TimeSpan rest), 0, now);
                if (_frame is null)
                {
                    return rest;
                }
            }

            return Send(_frame, turn);
        }

        public void Dispose() => session.Leave(session._reader);

        private TimeSpan? Send(byte[] frame, Turn turn)
        {
            if (!_isHurried)
            {
                _isHurried = true;
                session._link.Hurry();
            }

            _sent += session._link.Send(frame, _sent, turn, out TimeSpan rest);
            if (_sent < frame.Length)
            {
                return rest;
            }

            _frame = null;
            if (frame == session._outbox.Farewell)
            {
                session._link.TryEndSending();
                return null;
            }

            if (session._outbox.PingAge(session._service.Now) is not null)
            {
                session._threads.Wake(session._reader);
            }

            return TimeSpan.Zero;
        }
    }
}
