using Microsoft.Playwright;

namespace Sk68xx.Network.Tests;

/// <summary>One of the system's browsers, started once for all the page's tests.</summary>
public abstract class Browser(string program) : IAsyncLifetime
{
    private IPlaywright _playwright;
    private IBrowser _browser;

    /// <summary>Skips the test if the browser is not installed, which a fixture cannot do while it initialises.</summary>
    public async Task<IBrowser> Start()
    {
        string path = Programs.Require(program);
        _playwright ??= await Playwright.CreateAsync();
        return _browser ??= await Launch(_playwright, path);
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

    protected abstract Task<IBrowser> Launch(IPlaywright playwright, string path);

    [CollectionDefinition(nameof(Browser))]
    public sealed class Both : ICollectionFixture<Chromium>, ICollectionFixture<Firefox>;
}
