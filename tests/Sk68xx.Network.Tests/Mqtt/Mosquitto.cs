using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Sk68xx.Testing;

/// <summary>A real broker on a free port of loopback. It keeps nothing across a restart.</summary>
internal sealed class Mosquitto : IDisposable
{
    // Debian keeps it off the path of all but root.
    private const string DebianPath = "/usr/sbin/mosquitto";

    private readonly string _program = File.Exists(DebianPath) ? DebianPath : Programs.Require("mosquitto");
    private Process _process;

    /// <summary>It is not running yet.</summary>
    public Mosquitto()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        Port = ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public int Port { get; }

    public TempFolder Folder { get; } = new();

    /// <summary>The setting that admits one user alone.</summary>
    public string Admitting(string user, string password)
    {
        Process.Start(Programs.Require("mosquitto_passwd"), ["-b", "-c", Folder.PathTo("passwords"), user, password]).WaitForExit();
        return $"allow_anonymous false\npassword_file {Folder.PathTo("passwords")}";
    }

    public void Start(string settings = "allow_anonymous true")
    {
        // Started by root, it would otherwise become a user who cannot read the folder.
        string config = Folder.Write("mosquitto.conf", $"user {Environment.UserName}\nlog_dest none\nlistener {Port} 127.0.0.1\n{settings}\n");
        _process = Process.Start(_program, ["-c", config]);
        Eventually.True(() => _process.HasExited ? throw new InvalidOperationException("Mosquitto did not start.") : Answers(), "the broker listens");
    }

    public void Kill()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }

    public void Dispose()
    {
        Kill();
        Folder.Dispose();
    }

    private bool Answers()
    {
        try
        {
            using var client = new TcpClient();
            client.Connect(IPAddress.Loopback, Port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
