namespace Sk68xx.Lighting;

/// <summary>What an app adds to the light before it starts.</summary>
internal sealed class LightBuilder
{
    private readonly List<Func<LightingApp, IPart?>> _parts = [];

    /// <summary>Adds an optional part. <paramref name="make"/> runs after the first light, and gives null where the configuration leaves the part off.</summary>
    internal void AddPart(Func<LightingApp, IPart?> make) => _parts.Add(make);

    internal Func<IPart?>[] PartsFor(LightingApp app) => [.. _parts.Select(make => (Func<IPart?>)(() => make(app)))];
}
