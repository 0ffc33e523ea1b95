namespace Sk68xx;

/// <summary>No waveform on the bus meets the chip's datasheet. The message says which window fails and which clock works.</summary>
public sealed class TimingException : Exception
{
    internal TimingException(string message)
        : base(message)
    {
    }
}
