namespace Sk68xx;

/// <summary>Where a time stands against its window, from best to worst.</summary>
internal enum Verdict
{
    Inside,

    /// <summary>Within one sample of an edge of the window, so that it may be on either side.</summary>
    Uncertain,

    Outside,
}
