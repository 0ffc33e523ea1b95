namespace Sk68xx.Simulator;

/// <summary>Gives each frame to several outputs, in order.</summary>
internal sealed class FanOutput(IStripOutput[] outputs) : IStripOutput
{
    public void Write(ReadOnlySpan<byte> frame)
    {
        foreach (IStripOutput output in outputs)
        {
            output.Write(frame);
        }
    }
}
