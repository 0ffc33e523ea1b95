using Microsoft.Playwright;

namespace Sk68xx.Network.Tests;

/// <summary>The system's Chromium, started once for all the page's tests.</summary>
[CollectionDefinition(nameof(Chromium))]
public sealed class Chromium : ICollectionFixture<Chromium>, IAsyncLifetime
{
    private static readonly string[] Offline = ["--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private IPlaywright _playwright;
    private IBrowser _browser;

    /// <summary>Skips the test if Chromium is not installed, which a fixture cannot do while it initialises.</summary>
    public async Task<IBrowser> Browser()
    {
        string path = Programs.Require("chromium");
        _playwright ??= await Playwright.CreateAsync();
        return _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = [.. Offline, "--disable-gpu"] });
    }

    public Task InitializeAsync()
    {
        // The limit only ends a test that has already failed.
        Assertions.SetDefaultExpectTimeout(30_000);
        return Task.CompletedTask;
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.CloseAsync();
        }

        _playwright?.Dispose();
    }
}
