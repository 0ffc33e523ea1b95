using System.CommandLine;

namespace Sk68xx.Simulator;

internal static class CommandExtensions
{
    public static void AddOptions(this Command command, params Option[] options) => Array.ForEach(options, command.Add);
}
