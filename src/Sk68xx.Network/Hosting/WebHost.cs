using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>The page, the API and the WebSocket on their ports, with the threads that serve them.</summary>
internal sealed class WebHost : IDisposable
{
    private readonly Func<NetworkSite, Router> _routerAt;
    private readonly SocketThreads _threads;
    private readonly WledSocket _socket;
    private volatile Router _router = null!;

    /// <param name="app">The light.</param>
    /// <param name="site">Where it stands.</param>
    /// <param name="ports">Closed with this.</param>
    /// <param name="budget">Counts the clients' sockets.</param>
    /// <param name="waits">Its share of the waiting calls.</param>
    public WebHost(LightingApp app, NetworkSite site, TcpPort[] ports, SocketBudget budget, int waits)
    {
        // Clients live in real time, even when the lights run on a simulated clock.
        var service = new HttpService(request => _router.Answer(request), head => _router.BodyLimit(head), new SystemClock(), app.Log);
        var news = new WledNews(() => new(app.Controller.State, app.Live.Source, app.Presets.Revision), new(() => new LiveDocument(app)), request => _router.AnswerAdmitted(request), service);
        _threads = new SocketThreads(waits, budget.Limits, app.Log);
        _socket = new WledSocket(app.Controller, news, service, _threads);
        _routerAt = place => new Router(app, place with { WebSocketCount = () => _socket.Count }, _socket);
        MoveTo(site);
        Port = ports[0].Port;
        Array.ForEach(ports, new HttpServer(service, budget, _threads, app.Log).Serve);
    }

    public int Port { get; }

    /// <summary>Answers with a new address from now on.</summary>
    public void MoveTo(NetworkSite site) => _router = _routerAt(site);

    /// <summary>Returns once every socket is closed.</summary>
    public void Dispose()
    {
        _socket.Dispose();
        _threads.Dispose();
    }
}
