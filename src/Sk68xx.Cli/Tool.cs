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
            new CheckCommand(terminal),
            new PowerCommand(terminal),
            new RenderCommand(terminal),
            new HelpOption(),
            new VersionOption(),
        };

        ParseResult parsed = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Action is ParseErrorAction
                ? throw new UsageException(Complaint(parsed))
                : parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure) when (ExitCodeFor(failure) is { } code)
        {
            terminal.Warn(failure.Reason());
            return code;
        }
    }

    private static string Complaint(ParseResult parsed)
    {
        // A misspelt word also leaves something missing, but the word is the cause.
        string cause = parsed.UnmatchedTokens is [string unknown, ..] ? $"'{unknown}' is not a command or an option here." : parsed.Errors[0].Message;
        string topic = parsed.CommandResult.Parent is null ? "" : $"{parsed.CommandResult.Command.Name} ";
        return $"{cause} See 'sk68xx {topic}--help'.";
    }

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
