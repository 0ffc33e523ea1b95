using System.Security.Cryptography;
using Sk68xx.Lighting;

namespace Sk68xx.MonoCheck;

/// <summary>Sums up everything that is written to it. A warning ends the run, since two runtimes could agree on failing.</summary>
internal sealed class Digest : IStripOutput, ILog
{
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public void Write(ReadOnlySpan<byte> frame) => _hash.AppendData(frame.ToArray());

    public void Info(string message)
    {
    }

    public void Warn(string message) => throw new InvalidOperationException(message);

    /// <summary>A line for what was written since the last one.</summary>
    public string Line(string name) => $"{name}: {Convert.ToBase64String(_hash.GetHashAndReset())}";
}
