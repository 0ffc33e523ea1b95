using System.Text.Json;
using Sk68xx.Lighting;
using Spectre.Console;

namespace Sk68xx.Cli;

/// <summary>Where a command writes: results to <see cref="Out"/>, and problems to <see cref="Error"/>.</summary>
/// <param name="Out">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="IsInteractive">Whether a person is watching, so that colour and cursor movement make sense.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive) : ILog
{
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    /// <summary>Text from a file or the network, with anything that a terminal would obey made harmless.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '\uFFFD' : c));

    public static string Counted(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public void Info(string message) => Out.WriteLine(Printable(message));

    public void Warn(string message) => Error.WriteLine($"sk68xx: {Printable(message)}");

    public void WriteJson(object value) => Out.WriteLine(JsonSerializer.Serialize(value, JsonOptions));

    public void WriteTable(string[] headings, IEnumerable<string[]> rows)
    {
        Table table = new Table().Border(TableBorder.Rounded).AddColumns([.. headings.Select(Markup.Escape)]);
        foreach (string[] row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Printable(cell))));
        }

        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Out), Ansi = AnsiSupport.No });
        console.Profile.Width = IsInteractive ? console.Profile.Width : 160;
        console.Write(table);
    }
}
