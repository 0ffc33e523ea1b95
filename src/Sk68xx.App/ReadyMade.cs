using Sk68xx.Lighting;

namespace Sk68xx.App;

/// <summary>The ready-made app: the built-in effects, and every optional part.</summary>
internal static class ReadyMade
{
    public static void Configure(LightBuilder light)
    {
        light.AddSchedules();
        light.AddMqtt();
    }
}
