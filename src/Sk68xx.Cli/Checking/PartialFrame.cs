namespace Sk68xx.Cli;

/// <summary>What a capture holds of a frame that may have begun before it, or gone on after it.</summary>
internal sealed record PartialFrame(double AtNs, long Bits, bool CutAtStart, bool CutAtEnd);
