using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Takes a request past the guards to whatever serves its path.</summary>
internal sealed class Router(LightingApp app, NetworkSite site)
{
    private readonly Gatekeeper _gatekeeper = new(app.Config.Web);
    private readonly WledApi _api = new(app, site);

    public HttpReply Answer(HttpRequest request)
    {
        return _gatekeeper.Refusal(request)
            ?? WebPage.Answer(request)
            ?? _api.Answer(request)
            ?? HttpReply.Error(HttpStatusCode.NotFound, "There is nothing at this path: the page is at / and the API at /json.");
    }
}
