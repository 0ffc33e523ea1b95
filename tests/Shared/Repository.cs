namespace Sk68xx.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathTo(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    private static string FindRoot(DirectoryInfo directory)
    {
        return File.Exists(Path.Combine(directory.FullName, "Sk68xx.sln")) ? directory.FullName : FindRoot(directory.Parent);
    }
}
