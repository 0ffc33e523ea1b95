namespace Sk68xx.Simulator;

/// <summary>The user's input cannot be used. The message is one line, with the cause and the cure.</summary>
internal sealed class UsageException(string message) : Exception(message);
