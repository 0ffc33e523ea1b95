namespace Sk68xx;

/// <summary>A strip's SPI frames under one plan: the one being filled and, if writes overlap, the one on the wire.</summary>
internal sealed class FrameBuffers
{
    private readonly SymbolEncoder _encoder;
    private uint[] _free;
    private uint[]? _busy;

    public FrameBuffers(TimingPlan plan, int pixelCount)
    {
        Plan = plan;
        Length = plan.FrameBytes(plan.RequireFit(pixelCount));
        _encoder = new SymbolEncoder(plan);
        _free = SymbolEncoder.NewFrame(Length);
    }

    public TimingPlan Plan { get; }

    /// <summary>The bytes of a frame that are sent.</summary>
    public int Length { get; }

    public uint[] Encode(byte[] data)
    {
        _encoder.Encode(data, _free);
        return _free;
    }

    /// <summary>Gives the frame just encoded to the wire, and takes the other for the next.</summary>
    public void Swap() => (_free, _busy) = (_busy ?? SymbolEncoder.NewFrame(Length), _free);
}
