namespace Sk68xx.Simulator;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>The question was fine, and the answer is no: out of spec, or no valid timing.</summary>
    public const int No = 1;

    public const int BadInput = 2;
}
