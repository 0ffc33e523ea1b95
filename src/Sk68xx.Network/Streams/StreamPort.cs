using System.Net;
using System.Net.Sockets;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>One protocol's socket and receiver, and the guard between them.</summary>
internal sealed class StreamPort(LightingApp app, StreamProtocol protocol, StreamSocket socket, Complaint stranger) : IDisposable
{
    private IStreamReceiver _receiver = null!;

    public StreamProtocol Protocol => protocol;

    public int Number => socket.Port;

    /// <summary>Null, with a warning, if the port cannot be had.</summary>
    /// <exception cref="SocketException">The network is down.</exception>
    public static StreamPort? Open(LightingApp app, NetworkSite site, StreamProtocol protocol, SocketBudget budget, Complaint stranger)
    {
        int port = site.StreamPort(protocol);
        try
        {
            return new StreamPort(app, protocol, new StreamSocket(app, site.ListenAddress, port, budget), stranger);
        }
        catch (SocketException failure) when (failure.SocketErrorCode != SocketError.NetworkDown)
        {
            app.Log.Warn(failure.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? $"{protocol.Name} is off, because UDP port {port} is in use. Stop the program that has it, or set {protocol.Key} to false."
                : $"{protocol.Name} is off, because UDP port {port} on {site.ListenAddress} cannot be opened ({failure.Reason()}). Check the address, or set {protocol.Key} to false.");
            return null;
        }
    }

    /// <summary>Starts the protocol afresh, since its replies name the controller's address.</summary>
    public void StandAt(NetworkSite site, FrameAssembler frames)
    {
        _receiver = protocol == StreamProtocol.Ddp ? new DdpReceiver(app, site, frames, socket.Send)
            : protocol == StreamProtocol.Sacn ? new SacnReceiver(app, frames, socket.JoinGroup)
            : protocol == StreamProtocol.ArtNet ? new ArtNetReceiver(app, site, frames, socket.Send)
            : new WledUdpReceiver(frames);
    }

    /// <summary>Reads one packet and acts on it. False if none came.</summary>
    public bool Take(byte[] buffer, TimeSpan within, bool isExpected)
    {
        if (socket.Receive(buffer, within, isExpected) is not { } length)
        {
            return false;
        }

        if (Allows(socket.From.Address))
        {
            _receiver.Receive(buffer.AsSpan(0, length), socket.From);
        }

        return true;
    }

    public void Dispose() => socket.Dispose();

    private bool Allows(IPAddress address)
    {
        // By index, because an enumerator would be allocated.
        IReadOnlyList<Subnet> allowed = app.Config.Web.Allow;
        for (int i = 0; i < allowed.Count; i++)
        {
            if (allowed[i].Contains(address))
            {
                return true;
            }
        }

        if (allowed.Count > 0 && stranger.IsDue)
        {
            stranger.Make($"{protocol.Name} from {address} is ignored. Add that address to Web.Allow if it may stream.");
        }

        return allowed.Count == 0;
    }
}
