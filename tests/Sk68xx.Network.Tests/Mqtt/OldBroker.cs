using System.Net;
using System.Net.Sockets;

namespace Sk68xx.Testing;

/// <summary>Stands before a broker, and turns MQTT 5 away as one that knows only 3.1.1 does.</summary>
internal sealed class OldBroker : IDisposable
{
    private const int VersionAt = 6;

    private static readonly byte[] UnacceptableVersion = [0x20, 2, 0, 1];

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public OldBroker(int brokerPort, bool hangsUp)
    {
        _listener.Start();
        _ = Task.Run(async () =>
        {
            while (true)
            {
                _ = Serve(await _listener.AcceptTcpClientAsync(), brokerPort, hangsUp);
            }
        });
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public void Dispose() => _listener.Dispose();

    private static async Task Serve(TcpClient client, int brokerPort, bool hangsUp)
    {
        using (client)
        {
            // A short CONNECT: its type, one byte of length, and the rest.
            NetworkStream near = client.GetStream();
            byte[] head = new byte[2];
            await near.ReadExactlyAsync(head);
            byte[] rest = new byte[head[1]];
            await near.ReadExactlyAsync(rest);
            if (rest[VersionAt] == 5)
            {
                await near.WriteAsync(hangsUp ? [] : UnacceptableVersion);
                return;
            }

            using var broker = new TcpClient();
            await broker.ConnectAsync(IPAddress.Loopback, brokerPort);
            await broker.GetStream().WriteAsync((byte[])[.. head, .. rest]);
            await Task.WhenAny(near.CopyToAsync(broker.GetStream()), broker.GetStream().CopyToAsync(near));
        }
    }
}
