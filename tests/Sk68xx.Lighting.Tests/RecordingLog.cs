using System.Collections.Concurrent;
using Sk68xx.Lighting;

namespace Sk68xx.Testing;

internal sealed class RecordingLog : ILog
{
    public ConcurrentQueue<string> Infos { get; } = new();

    public ConcurrentQueue<string> Warnings { get; } = new();

    public void Info(string message) => Infos.Enqueue(message);

    public void Warn(string message) => Warnings.Enqueue(message);
}
