using System.Reflection;
using Sk68xx.Lighting;
using Sk68xx.Network;

namespace Sk68xx.MonoCheck;

/// <summary>
/// Compiles every method, whether or not a scenario runs it. Mono's class library is not quite netstandard2.1: Debian's
/// build lacks ReadOnlySpan's indexer, and only says so when a method that uses it is first called.
/// </summary>
internal static class Linkage
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    public static IEnumerable<string> Failures()
    {
        return new[] { typeof(Strip), typeof(LightingApp), typeof(NetworkHost) }
            .SelectMany(type => type.Assembly.GetTypes())
            .SelectMany(type => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
            .Where(method => !method.ContainsGenericParameters && method.GetMethodBody() is not null)
            .Select(Compile)
            .Where(failure => failure is not null);
    }

    private static string Compile(MethodBase method)
    {
        try
        {
            method.MethodHandle.GetFunctionPointer();
            return null;
        }
        catch (Exception failure)
        {
            return $"{method.DeclaringType}.{method.Name}: {failure.Message}";
        }
    }
}
