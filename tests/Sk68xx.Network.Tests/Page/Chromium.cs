using Microsoft.Playwright;

namespace Sk68xx.Network.Tests;

public sealed class Chromium() : Browser("chromium")
{
    private static readonly string[] Offline = ["--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    protected override Task<IBrowser> Launch(IPlaywright playwright, string path)
    {
        return playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = [.. Offline, "--disable-gpu"] });
    }
}
