using System.Text.Json;
using Spectre.Console;

namespace Sk68xx.Cli;

/// <summary>The two forms that a command's answer takes.</summary>
internal static class TerminalOutput
{
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public static void WriteJson(this Terminal terminal, object value) => terminal.Out.WriteLine(JsonSerializer.Serialize(value, JsonOptions));

    public static void WriteTable(this Terminal terminal, string[] headings, IEnumerable<string[]> rows)
    {
        Table table = new Table().Border(TableBorder.Rounded).AddColumns([.. headings.Select(Markup.Escape)]);
        foreach (string[] row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Terminal.Printable(cell))));
        }

        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal.Out), Ansi = AnsiSupport.No });
        console.Profile.Width = terminal.IsInteractive ? console.Profile.Width : 160;
        console.Write(table);
    }
}
