namespace Sk68xx.Cli;

/// <summary>A frame that the capture holds from its first bit to its last.</summary>
/// <param name="AtNs">When it began, from the start of the capture.</param>
/// <param name="Bits">Its length, which may not be whole pixels.</param>
/// <param name="Pixels">Valid until the next frame is decoded.</param>
/// <param name="Gain">Null if it carried no gain word.</param>
internal sealed record Frame(double AtNs, long Bits, ArraySegment<Rgbw> Pixels, Gain? Gain);
