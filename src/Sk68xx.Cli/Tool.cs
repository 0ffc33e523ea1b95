using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Sk68xx.Lighting;
using Sk68xx.Network;

namespace Sk68xx.Cli;

/// <summary>The sk68xx command line: its commands, and how a failure becomes one line and an exit code.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        var root = new Command("sk68xx", "Runs, simulates and diagnoses strips of OPSCO's single-wire LEDs.")
        {
            new RunCommand(terminal, cancellation),
            new ChipsCommand(terminal),
            new PlanCommand(terminal),
            new EncodeCommand(terminal),
            new PowerCommand(terminal),
            new HelpOption(),
            new VersionOption(),
        };

        ParseResult parsed = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Action is ParseErrorAction
                ? throw new UsageException($"{parsed.Errors[0].Message} See 'sk68xx {HelpTopic(parsed)}--help'.")
                : parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure) when (ExitCodeFor(failure) is { } code)
        {
            terminal.Warn(failure.Reason());
            return code;
        }
    }

    private static string HelpTopic(ParseResult parsed) => parsed.CommandResult.Parent is null ? "" : $"{parsed.CommandResult.Command.Name} ";

    private static int? ExitCodeFor(Exception failure)
    {
        return failure switch
        {
            TimingException => ExitCode.No,
            UsageException or ConfigException or NetworkException or ArgumentException or FormatException => ExitCode.BadInput,
            IOException or InvalidDataException or UnauthorizedAccessException => ExitCode.BadInput,
            _ => null,
        };
    }
}
