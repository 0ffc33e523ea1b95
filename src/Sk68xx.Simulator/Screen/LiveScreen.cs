using System.Collections.Concurrent;
using System.Text;
using Sk68xx.Lighting;

namespace Sk68xx.Simulator;

/// <summary>Animates the decoded LEDs at the foot of the terminal, with messages scrolling above, and reads the keys.</summary>
internal sealed class LiveScreen(Terminal terminal) : ILog
{
    private const string Keys = "← → effect   ↑ ↓ brightness   space on/off   p preset   q quit";

    private static readonly TimeSpan RefreshPeriod = TimeSpan.FromMilliseconds(33);

    private readonly ConcurrentQueue<Action> _messages = new();
    private string _drawn = "";

    public void Info(string message) => _messages.Enqueue(() => terminal.Info(message));

    public void Warn(string message) => _messages.Enqueue(() => terminal.Warn(message));

    /// <summary>Runs until <paramref name="stop"/> is cancelled, which the Q key does too.</summary>
    public void Run(LightingApp app, SimulatedStrip leds, CancellationTokenSource stop)
    {
        var picture = new LedPicture(app.Config);
        terminal.Out.Write("\e[?25l");
        try
        {
            do
            {
                while (!Console.IsInputRedirected && Console.KeyAvailable)
                {
                    ActionFor(Console.ReadKey(intercept: true), app.Buttons, app.Actions, stop.Cancel)?.Invoke();
                }

                Draw(picture, app, leds);
            }
            while (!stop.Token.WaitHandle.WaitOne(RefreshPeriod));
        }
        finally
        {
            terminal.Out.Write("\e[J\e[?25h");
        }
    }

    /// <summary>Writes the messages that are waiting.</summary>
    public void Flush()
    {
        while (_messages.TryDequeue(out Action? write))
        {
            write();
        }
    }

    /// <summary>The arrows are the buttons, so that an app's own gestures can be tried.</summary>
    internal static Action? ActionFor(ConsoleKeyInfo key, ButtonPanel buttons, LightActions actions, Action quit)
    {
        Gesture gesture = key.Modifiers switch
        {
            ConsoleModifiers.Shift => Gesture.Hold,
            ConsoleModifiers.Alt => Gesture.DoubleClick,
            ConsoleModifiers.Control => Gesture.TripleClick,
            _ => Gesture.Click,
        };
        return key.Key switch
        {
            ConsoleKey.RightArrow => () => buttons.Perform(Button.Next, gesture),
            ConsoleKey.LeftArrow => () => buttons.Perform(Button.Previous, gesture),
            ConsoleKey.UpArrow => () => buttons.Perform(Button.Brighter, gesture),
            ConsoleKey.DownArrow => () => buttons.Perform(Button.Dimmer, gesture),
            ConsoleKey.Spacebar => actions.TogglePower,
            ConsoleKey.P => actions.NextPreset,
            ConsoleKey.Q => quit,
            _ => null,
        };
    }

    // Between draws the cursor rests at the picture's top left.
    private void Draw(LedPicture picture, LightingApp app, SimulatedStrip leds)
    {
        if (!_messages.IsEmpty)
        {
            terminal.Out.Write("\e[J");
            Flush();
            _drawn = "";
        }

        // Some pseudo-terminals report a size of 0.
        int columns = Console.WindowWidth > 10 ? Console.WindowWidth - 1 : 79;
        int rows = Console.WindowHeight > 4 ? Console.WindowHeight - 3 : 21;
        string[] text = [StatusLine.Of(app), Keys];
        string[] lines = [.. picture.Lines(leds.Look(), columns, rows), .. text.Select(line => line[..Math.Min(line.Length, columns)])];
        string screen = new StringBuilder().AppendJoin("\e[K\r\n", lines).Append("\e[J\r\e[").Append(lines.Length - 1).Append('A').ToString();
        if (screen != _drawn)
        {
            terminal.Out.Write(screen);
            _drawn = screen;
        }
    }
}
