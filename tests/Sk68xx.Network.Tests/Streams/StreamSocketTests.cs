using System.Net;
using System.Net.Sockets;

namespace Sk68xx.Network.Tests;

public class StreamSocketTests
{
    [SkippableTheory]
    [InlineData("127.0.0.1")]
    [InlineData("::1")]
    public void Each_packet_has_its_own_sender(string loopback)
    {
        var address = IPAddress.Parse(loopback);
        using var rig = new Rig(Rig.Plain(1));
        Skip.If(Record.Exception(() => new UdpClient(new IPEndPoint(address, 0)).Dispose()) is not null, $"This machine has no {address}.");
        using var socket = new StreamSocket(address, port: 0, new SocketBudget(SocketLimits.Desktop), new Complaint(rig.Clock, rig.Log));
        using var first = new UdpClient(new IPEndPoint(address, 0));
        using var second = new UdpClient(new IPEndPoint(address, 0));

        foreach (UdpClient client in new[] { first, second, first })
        {
            client.Send([1], new IPEndPoint(address, socket.Port));
            socket.Receive(new byte[8], TimeSpan.FromSeconds(30), isExpected: true);

            Assert.Equal(client.Client.LocalEndPoint.ToString(), socket.From.ToString());
        }
    }

    [Fact]
    public void Reading_a_packet_allocates_no_more_than_the_runtime_s_own_socket_address()
    {
        using var rig = new Rig(Rig.Plain(1));
        using var socket = new StreamSocket(IPAddress.Loopback, port: 0, new SocketBudget(SocketLimits.Desktop), new Complaint(rig.Clock, rig.Log));
        using var client = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        client.Connect(IPAddress.Loopback, socket.Port);
        byte[] buffer = new byte[8];

        long least = Enumerable.Range(0, 10).Min(round =>
        {
            client.Send([1]);
            return BytesAllocatedBy(() => socket.Receive(buffer, TimeSpan.FromSeconds(30), isExpected: true));
        });

        Assert.InRange(least, 0, BytesAllocatedBy(() => GC.KeepAlive(new SocketAddress(AddressFamily.InterNetwork))));
    }

    private static long BytesAllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
