namespace Sk68xx.Simulator;

/// <summary>Appends each frame's bytes to a stream, at once, so that another program can follow along.</summary>
internal sealed class StreamOutput(Stream stream) : IStripOutput
{
    public void Write(ReadOnlySpan<byte> frame)
    {
        stream.Write(frame);
        stream.Flush();
    }
}
