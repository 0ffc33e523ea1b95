namespace Sk68xx.Cli;

/// <summary>A stretch of one level.</summary>
/// <param name="High">The level.</param>
/// <param name="Ns">How much of it the capture holds.</param>
/// <param name="IsFirst">Whether it was under way when the capture began.</param>
/// <param name="IsLast">Whether it was under way when the capture ended.</param>
internal readonly record struct Pulse(bool High, double Ns, bool IsFirst, bool IsLast);
