using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Sk68xx.Network.Tests;

/// <summary>A client on loopback that sends exactly what it is told, when it is told.</summary>
internal sealed class RawClient : IDisposable
{
    // The limit only ends a test that has already failed.
    private readonly TcpClient _client = new(AddressFamily.InterNetwork) { ReceiveTimeout = 30_000, SendTimeout = 30_000 };
    private readonly StreamReader _reader;

    public RawClient(int port, string opening = "")
    {
        _client.Connect(IPAddress.Loopback, port);
        _reader = new StreamReader(_client.GetStream());
        Send(opening);
    }

    public bool HasHeard => _client.Client.Poll(0, SelectMode.SelectRead);

    public static string Exchange(int port, string request)
    {
        using var client = new RawClient(port, request);
        return client.ReadToEnd();
    }

    public void Send(string text) => _client.GetStream().Write(Encoding.UTF8.GetBytes(text));

    public string ReadLine() => _reader.ReadLine();

    public string ReadToEnd() => _reader.ReadToEnd();

    /// <summary>Leaves as a phone does that loses its Wi-Fi and comes back: with a reset.</summary>
    public void Reset() => _client.Client.Close(timeout: 0);

    public void Dispose() => _client.Dispose();
}
