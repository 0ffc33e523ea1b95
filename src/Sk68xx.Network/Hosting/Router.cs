using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Takes a request past the guards to whatever serves its path.</summary>
internal sealed class Router(LightingApp app, NetworkSite site, params IHttpRoute[] more)
{
    private readonly Gatekeeper _gatekeeper = new(app.Config.Web, app.Clock);
    private readonly IHttpRoute[] _routes =
    [
        new WebPage(app.Config.Catalogs),
        new WledApi(app, site),
        new BackupRoute(app.Backup, app.Config.Picture, app.Config.Catalogs, app.Log),
        new WinRoute(app.Config, body => new StateRequest(app, body, app.Restart).CarryOut(), () => app.Controller.State),
        new ResetRoute(app.Config.Web, app.Restart),
        .. more,
        .. app.Parts.All.OfType<IHttpRoute>(),
    ];

    public HttpReply Answer(HttpRequest request) => _gatekeeper.Refusal(request) ?? AnswerAdmitted(request);

    /// <summary>For a client that has passed the guards already.</summary>
    public HttpReply AnswerAdmitted(HttpRequest request)
    {
        return _routes.Select(route => route.Answer(request)).FirstOrDefault(reply => reply is not null)
            ?? HttpReply.Error(HttpStatusCode.NotFound, "There is nothing at this path: the page is at / and the API at /json.");
    }

    /// <summary>The most bytes of body for a request of which only the head has come.</summary>
    /// <exception cref="HttpException">The path takes a large body, but not from this client.</exception>
    public int BodyLimit(HttpRequest head)
    {
        if (_routes.OfType<ILargeBodyRoute>().Max(route => route.BodyLimit(head.Path)) is not { } limit)
        {
            return HttpLimits.BodyBytes;
        }

        return _gatekeeper.Refusal(head) is { } refusal ? throw new HttpException(refusal.Status, "The guards refuse it.") { Reply = refusal } : limit;
    }
}
