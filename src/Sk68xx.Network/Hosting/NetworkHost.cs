using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Everything that listens on the network. It opens and closes as often as the network comes and goes, from any thread.</summary>
internal sealed class NetworkHost(LightingApp app) : IDisposable
{
    private readonly object _gate = new();
    private HttpServer? _web;

    /// <summary>The port of the page and the API, which the system chose if the site asked for 0. Null while closed.</summary>
    public int? WebPort => _web?.Port;

    /// <summary>Null while closed.</summary>
    public StreamListener? Streams { get; private set; }

    /// <summary>Starts listening, in place of whatever was open, and logs the page's address.</summary>
    /// <exception cref="NetworkException">The web port cannot be had, and nothing is left open.</exception>
    public void Open(NetworkSite site)
    {
        lock (_gate)
        {
            Close();

            // Clients live in real time, even when the lights run on a simulated clock.
            _web = new HttpServer(new IPEndPoint(site.ListenAddress, site.WebPort), new Router(app, site).Answer, new SystemClock(), app.Log);
            app.Log.Info($"The page is at {new UriBuilder("http", site.OwnAddress.ToString(), _web.Port).Uri}");
            Streams = new StreamListener(app, site);
        }
    }

    /// <summary>Returns once every socket is closed.</summary>
    public void Close()
    {
        lock (_gate)
        {
            Streams?.Dispose();
            Streams = null;
            _web?.Dispose();
            _web = null;
        }
    }

    public void Dispose() => Close();
}
