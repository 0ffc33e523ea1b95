using System.Net;
using System.Net.Sockets;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>One open UDP port.</summary>
internal sealed class StreamSocket : IDisposable
{
    private readonly Socket _socket;
    private readonly IPAddress _address;
    private readonly ReusedEndPoint _from;
    private readonly Complaint _cannotJoin;

    /// <exception cref="SocketException">The port cannot be opened.</exception>
    public StreamSocket(LightingApp app, IPAddress address, int port)
    {
        _address = address;
        _from = new ReusedEndPoint(address.AddressFamily == AddressFamily.InterNetwork ? IPAddress.Any : IPAddress.IPv6Any);
        _cannotJoin = new Complaint(app);
        _socket = new Socket(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            _socket.Bind(new IPEndPoint(address, port));
            Port = port != 0 ? port : ((IPEndPoint)_socket.LocalEndPoint).Port;

            // Waiting is done by Poll, but a datagram that it announced can still be discarded for its checksum.
            _socket.ReceiveTimeout = 1000;
        }
        catch (SocketException)
        {
            _socket.Dispose();
            throw;
        }
    }

    public int Port { get; }

    public bool HasPacket(TimeSpan within) => _socket.Poll((int)(Math.Max(within.Ticks, 0) / 10), SelectMode.SelectRead);

    /// <summary>Reads one packet. <paramref name="from"/> holds only until the next.</summary>
    public Span<byte> Receive(byte[] buffer, out IPEndPoint from)
    {
        EndPoint endPoint = _from;
        int length = _socket.ReceiveFrom(buffer, ref endPoint);
        from = (IPEndPoint)endPoint;
        return buffer.AsSpan(0, length);
    }

    public void Send(byte[] packet, IPEndPoint to) => _socket.SendTo(packet, new IPEndPoint(to.Address, to.Port));

    /// <summary>Asks the network for a multicast group's packets, unless the socket is meant for this machine alone.</summary>
    public void JoinGroup(IPAddress group)
    {
        if (IPAddress.IsLoopback(_address) || _address.AddressFamily != AddressFamily.InterNetwork)
        {
            return;
        }

        try
        {
            _socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, new MulticastOption(group, _address));
        }
        catch (SocketException failure)
        {
            _cannotJoin.Make($"The multicast group {group} cannot be joined ({failure.Reason()}). Send to this controller's address instead.");
        }
    }

    public void Dispose() => _socket.Dispose();
}
