using Newtonsoft.Json.Linq;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>The few settings that clients look up in WLED's configuration.</summary>
internal static class ConfigDocument
{
    public static JObject Of(AppConfig config)
    {
        return new JObject
        {
            ["id"] = new JObject { ["name"] = config.Web.Name },
        };
    }
}
