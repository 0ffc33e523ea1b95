using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Takes a request past the guards to whatever serves its path.</summary>
internal sealed class Router(LightingApp app, NetworkSite site)
{
    private readonly Gatekeeper _gatekeeper = new(app.Config.Web);
    private readonly IHttpRoute[] _routes =
    [
        new WebPage(app.Config.Catalogs),
        new WledApi(app, site),
        .. app.Parts.All.OfType<IHttpRoute>(),
    ];

    public HttpReply Answer(HttpRequest request)
    {
        return _gatekeeper.Refusal(request)
            ?? _routes.Select(route => route.Answer(request)).FirstOrDefault(reply => reply is not null)
            ?? HttpReply.Error(HttpStatusCode.NotFound, "There is nothing at this path: the page is at / and the API at /json.");
    }
}
