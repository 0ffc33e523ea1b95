namespace Sk68xx.Cli;

/// <summary>The one-bit variables that a VCD file declares, each inside its scopes.</summary>
internal sealed class VcdWires(LineReader lines)
{
    private const int MostVariables = 100_000;
    private const int LongestPath = 1000;

    private readonly Stack<string> _scopes = new([""]);

    /// <summary>Each wire's scopes and name, with dots between.</summary>
    public List<string> Paths { get; } = [];

    public List<string> BareNames { get; } = [];

    /// <summary>Each wire's code. A wire that passes through several modules has one code, and a name in each.</summary>
    public List<string> Codes { get; } = [];

    /// <summary>A wider variable has a code too, but no channel.</summary>
    public Dictionary<string, List<int>> ChannelsByCode { get; } = [];

    /// <summary>A wire's bare name, or its path where another has the same.</summary>
    public string[] Names()
    {
        var counts = BareNames.CountBy(name => name, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        return [.. BareNames.Select((name, channel) => counts[name] > 1 ? Paths[channel] : name)];
    }

    public void Enter(List<string> words) => _scopes.Push(PathTo(words is [_, _, ..] ? string.Join(' ', words.Skip(1)) : "") + ".");

    public void Leave()
    {
        if (_scopes.Count > 1)
        {
            _scopes.Pop();
        }
    }

    public void Declare(List<string> words)
    {
        if (words is not [var type, var width, var code, _, ..])
        {
            return;
        }

        if (Math.Max(Paths.Count, ChannelsByCode.Count) == MostVariables)
        {
            throw lines.Fault($"there are over {MostVariables} variables. Dump only the module that drives the strip.");
        }

        ChannelsByCode.TryAdd(code, []);
        if (width == "1" && type is not ("real" or "string"))
        {
            ChannelsByCode[code].Add(Paths.Count);
            Codes.Add(code);
            BareNames.Add(string.Join(' ', words.Skip(3)));
            Paths.Add(PathTo(BareNames[^1]));
        }
    }

    private string PathTo(string name)
    {
        return _scopes.Peek().Length + name.Length <= LongestPath
            ? _scopes.Peek() + name
            : throw lines.Fault($"a name and its scopes have over {LongestPath} characters. Dump only the module that drives the strip.");
    }
}
