using System.Net;
using System.Net.Sockets;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>
/// Receives the pixel streams that are switched on, until it is disposed. One thread serves the ports in turn, because
/// each blocked socket call holds one of the five workers of the board's radio, and Select allocates on Mono.
/// </summary>
internal sealed class StreamListener : IDisposable
{
    // The port that is streaming is waited on for this long, and then the others are looked at.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(50);

    private readonly LightingApp _app;
    private readonly FrameAssembler _frames;
    private readonly List<OpenPort> _ports = [];
    private readonly Complaint _stranger;
    private readonly Complaint _failure;
    private readonly byte[] _buffer;
    private readonly Thread? _thread;
    private volatile bool _stopping;

    public StreamListener(LightingApp app, NetworkSite site)
    {
        _app = app;
        _frames = new FrameAssembler(app);
        _stranger = new Complaint(app);
        _failure = new Complaint(app);

        // Room for any usual packet, and for the whole strip in one at 8 bytes a pixel.
        _buffer = new byte[Math.Min(4096 + (_frames.PixelCount * 8), ushort.MaxValue)];

        StreamsConfig streams = app.Config.Streams;
        Open(streams.Ddp, StreamProtocol.Ddp, socket => new DdpReceiver(app, site, _frames, socket.Send));
        Open(streams.Sacn, StreamProtocol.Sacn, socket => new SacnReceiver(app, _frames, socket.JoinGroup));
        Open(streams.ArtNet, StreamProtocol.ArtNet, socket => new ArtNetReceiver(app, site, _frames, socket.Send));
        Open(streams.WledUdp, StreamProtocol.WledUdp, _ => new WledUdpReceiver(_frames));
        if (_ports.Count > 0)
        {
            app.Log.Info($"Listening for {string.Join(", ", _ports.Select(port => $"{port.Protocol.Name} on UDP port {port.Socket.Port}"))}.");
            _thread = new Thread(Run) { Name = "Sk68xx streams", IsBackground = true };
            _thread.Start();
        }

        void Open(bool wanted, StreamProtocol protocol, Func<StreamSocket, IStreamReceiver> createReceiver)
        {
            if (wanted && TryBind(protocol, site.ListenAddress, site.StreamPort(protocol)) is { } socket)
            {
                _ports.Add(new OpenPort(protocol, socket, createReceiver(socket)));
            }
        }
    }

    /// <summary>Null if the protocol is off, or its port could not be opened.</summary>
    public int? PortOf(StreamProtocol protocol) => _ports.Find(port => port.Protocol == protocol)?.Socket.Port;

    /// <summary>Closes the ports, and hands the strip back to the effects.</summary>
    public void Dispose()
    {
        // The limit is for a radio that has dropped the network in the middle of a call, and never answers it.
        _stopping = true;
        _thread?.Join(TimeSpan.FromSeconds(5));
        _ports.ForEach(port => port.Socket.Dispose());
    }

    private StreamSocket? TryBind(StreamProtocol protocol, IPAddress address, int port)
    {
        try
        {
            return new StreamSocket(_app, address, port);
        }
        catch (SocketException failure)
        {
            _app.Log.Warn(failure.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? $"{protocol.Name} is off, because UDP port {port} is in use. Stop the program that has it, or set {protocol.Key} to false."
                : $"{protocol.Name} is off, because UDP port {port} on {address} cannot be opened ({failure.Reason()}). Check the address, or set {protocol.Key} to false.");
            return null;
        }
    }

    private void Run()
    {
        for (int next = 0; !_stopping; next = (next + 1) % _ports.Count)
        {
            OpenPort port = _ports[next];
            try
            {
                Serve(port);
            }
            catch (Exception) when (_stopping)
            {
                break;
            }
            catch (Exception failure)
            {
                _failure.Make($"Receiving {port.Protocol.Name} failed, and will be tried again: {failure.Reason()}");

                // A socket that fails at once, every time, must not take the processor from the lights.
                Thread.Sleep(Turn);
            }
        }

        _frames.End();
    }

    private void Serve(OpenPort port)
    {
        TimeSpan now = _app.Clock.Now;
        TimeSpan end = now + Turn;
        while (now < end && !_stopping && port.Socket.HasPacket(IsFavoured(port) ? end - now : TimeSpan.Zero))
        {
            Span<byte> packet = port.Socket.Receive(_buffer, out IPEndPoint from);
            if (Allows(from.Address, port.Protocol))
            {
                port.Receiver.Receive(packet, from);
            }

            now = _app.Clock.Now;
        }

        // If this thread was kept waiting, the rest of the frame is not overdue but in the queue.
        if (IsFavoured(port) && _frames.IsOverdue && !port.Socket.HasPacket(TimeSpan.Zero))
        {
            _frames.Show();
        }
    }

    private bool IsFavoured(OpenPort port) => port.Protocol == (_frames.Protocol ?? _ports[0].Protocol);

    private bool Allows(IPAddress address, StreamProtocol protocol)
    {
        // By index, because an enumerator would be allocated.
        IReadOnlyList<Subnet> allowed = _app.Config.Web.Allow;
        for (int i = 0; i < allowed.Count; i++)
        {
            if (allowed[i].Contains(address))
            {
                return true;
            }
        }

        if (allowed.Count > 0 && _stranger.IsDue)
        {
            _stranger.Make($"{protocol.Name} from {address} is ignored. Add that address to Web.Allow if it may stream.");
        }

        return allowed.Count == 0;
    }

    private sealed record OpenPort(StreamProtocol Protocol, StreamSocket Socket, IStreamReceiver Receiver);
}
