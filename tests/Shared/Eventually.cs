namespace Sk68xx.Testing;

internal static class Eventually
{
    /// <summary>Waits for another thread or process. The limit only ends a test that has already failed.</summary>
    public static void True(Func<bool> condition, string what)
    {
        Assert.True(SpinWait.SpinUntil(condition, TimeSpan.FromSeconds(30)), $"Never happened: {what}");
    }
}
