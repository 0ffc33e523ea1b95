namespace Sk68xx.Testing;

internal static class Programs
{
    /// <summary>The path of a program that a test needs. Without it the test is skipped, visibly.</summary>
    public static string Require(string name)
    {
        string path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);
        Skip.If(path is null, $"{name} is not installed.");
        return path;
    }
}
