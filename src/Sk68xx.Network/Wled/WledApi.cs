using System.Net;
using Newtonsoft.Json.Linq;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>The routes of WLED's JSON API.</summary>
internal sealed class WledApi(LightingApp app, NetworkSite site) : IHttpRoute
{
    private readonly StateDocument _state = new(app);
    private readonly InfoDocument _info = new(app, site);
    private readonly LiveDocument _live = new(app);
    private readonly CatalogDocuments _catalogs = new(app.Config.Catalogs);

    public HttpReply? Answer(HttpRequest request)
    {
        string path = request.Path.TrimEnd('/');
        if (DocumentAt(path, request.Query) is not { } document)
        {
            return null;
        }

        if (request.IsRead)
        {
            return HttpReply.Json(document(app.Controller.State));
        }

        bool writable = path is "/json" or "/json/state" or "/json/si";
        if (!writable || request.Method is not ("POST" or "PUT"))
        {
            string allowed = writable ? "GET, HEAD, POST, PUT" : "GET, HEAD";
            return HttpReply.Error(HttpStatusCode.MethodNotAllowed, $"{path} takes only {allowed}.").With("Allow", allowed);
        }

        Field body = Field.Parse(request.Body);
        bool verbose = body["v"].Flag(false);
        LightState state = new StateRequest(app, body, app.Restart).CarryOut();
        return HttpReply.Json(verbose ? document(state) : Success(body.Ignored()));
    }

    private static JObject Success(string[] ignored)
    {
        var reply = new JObject { ["success"] = true };
        reply.Set("ignored", ignored is [] ? null : new JArray(ignored));
        return reply;
    }

    private Func<LightState, JToken>? DocumentAt(string path, string query)
    {
        return path switch
        {
            "/json" => Everything,
            "/json/si" => StateAndInfo,
            "/json/state" => _state.Of,
            "/json/info" => _info.Of,
            "/json/eff" or "/json/effects" => _ => _catalogs.Effects(),
            "/json/pal" or "/json/palettes" => _ => _catalogs.Palettes(),
            "/json/palx" => _ => new PalettePages(app.Config.Catalogs.Palettes).Page(query),
            "/json/fxdata" => _ => _catalogs.EffectData(),
            "/json/live" => _ => _live.Now(),
            "/json/inputs" => _ => new InputsDocument(app.Inputs).List(),
            "/presets.json" => _ => _state.Presets(),

            // LedFx and wled-client ask for these while they set up, and give up if there is no answer.
            "/json/cfg" => _ => new JObject { ["id"] = new JObject { ["name"] = app.Config.Web.Name } },
            "/json/nodes" => _ => new JObject { ["nodes"] = new JArray() },
            _ => null,
        };
    }

    private JObject StateAndInfo(LightState state) => new() { ["state"] = _state.Of(state), ["info"] = _info.Of(state) };

    private JObject Everything(LightState state)
    {
        JObject all = StateAndInfo(state);
        all["effects"] = _catalogs.Effects();
        all["palettes"] = _catalogs.Palettes();
        return all;
    }
}
