namespace Sk68xx;

/// <summary>Each channel's values, added up along a strip.</summary>
internal readonly struct ChannelSums(uint red, uint green, uint blue, uint fourth)
{
    public uint Red => red;

    public uint Green => green;

    public uint Blue => blue;

    public uint Fourth => fourth;
}
