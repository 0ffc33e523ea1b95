namespace Sk68xx;

/// <summary>Where frames go: an SPI bus, or a <see cref="VirtualStrip"/>.</summary>
public interface IStripOutput
{
    /// <summary>Sends the bytes as one transfer at the plan's clock, most significant bit first, and returns when they are out.</summary>
    void Write(ReadOnlySpan<byte> frame);
}
