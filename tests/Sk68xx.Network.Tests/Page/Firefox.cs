using Microsoft.Playwright;

namespace Sk68xx.Network.Tests;

public sealed class Firefox() : Browser("firefox-esr")
{
    private static readonly Dictionary<string, object> Preferences = new()
    {
        // Firefox's own services stay off the network.
        ["network.dns.disabled"] = true,
        ["network.proxy.type"] = 0,

        // The list of downloads would take the keys.
        ["browser.download.alwaysOpenPanel"] = false,
    };

    // This channel speaks WebDriver BiDi to a stock Firefox. Without it, Playwright needs its own patched build.
    protected override Task<IBrowser> Launch(IPlaywright playwright, string path)
    {
        return playwright.Firefox.LaunchAsync(new() { Channel = "moz-firefox", ExecutablePath = path, FirefoxUserPrefs = Preferences });
    }
}
