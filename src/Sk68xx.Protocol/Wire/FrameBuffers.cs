namespace Sk68xx;

/// <summary>A strip's SPI frames under one plan: the one being filled and, if writes overlap, the one on the wire.</summary>
internal sealed class FrameBuffers
{
    private uint[]? _busy;

    public FrameBuffers(TimingPlan plan, int pixelCount)
    {
        Plan = plan;
        Length = plan.FrameBytes(plan.RequireFit(pixelCount));
        Encoder = new SymbolEncoder(plan);
        Free = SymbolEncoder.NewFrame(Length);
    }

    public TimingPlan Plan { get; }

    /// <summary>The bytes of a frame that are sent.</summary>
    public int Length { get; }

    public SymbolEncoder Encoder { get; }

    /// <summary>The frame to fill next.</summary>
    public uint[] Free { get; private set; }

    /// <summary>Gives the frame just filled to the wire, and takes the other for the next.</summary>
    public void Swap() => (Free, _busy) = (_busy ?? SymbolEncoder.NewFrame(Length), Free);
}
