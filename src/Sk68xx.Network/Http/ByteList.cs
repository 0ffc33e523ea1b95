namespace Sk68xx.Network;

/// <summary>Gathers bytes as they arrive, so that a length which is only claimed costs no memory.</summary>
internal sealed class ByteList
{
    private byte[] _bytes = [];

    public int Count { get; private set; }

    public void Add(Span<byte> bytes)
    {
        if (Count + bytes.Length > _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Max(Count + bytes.Length, _bytes.Length * 2));
        }

        bytes.CopyTo(_bytes.AsSpan(Count));
        Count += bytes.Length;
    }

    public byte[] ToArray() => _bytes.AsSpan(0, Count).ToArray();
}
