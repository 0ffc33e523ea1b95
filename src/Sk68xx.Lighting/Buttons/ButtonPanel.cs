namespace Sk68xx.Lighting;

/// <summary>Gives each button its gestures. With fewer than four, the first button can do everything by itself.</summary>
internal sealed class ButtonPanel
{
    private static readonly TimeSpan Idle = TimeSpan.FromMinutes(1);

    private readonly Dictionary<Button, GestureReader> _readers;
    private readonly IClock _clock;

    public ButtonPanel(IReadOnlyCollection<Button> present, LightActions actions, IClock clock)
    {
        _clock = clock;
        _readers = new()
        {
            [Button.Next] = new([actions.NextEffect], hold: actions.NextPreset),
            [Button.Previous] = new([actions.PreviousEffect], hold: actions.TogglePower),
            [Button.Brighter] = new([actions.Brighter], hold: null),
            [Button.Dimmer] = new([actions.Dimmer], hold: null),
        };
        if (present.Count is > 0 and < 4)
        {
            _readers[present.Min()] = new([actions.NextEffect, actions.CycleBrightness, actions.NextPreset], hold: actions.TogglePower);
        }
    }

    /// <summary>Raised when a button moves, since <see cref="Step"/> may now be due sooner.</summary>
    public event Action? Moved;

    /// <summary>Takes a debounced edge, from any thread.</summary>
    public void Set(Button button, bool down)
    {
        lock (_readers)
        {
            _readers[button].Set(down, _clock.Now);
        }

        Moved?.Invoke();
    }

    /// <summary>Carries out the holds and repeats that are due, and returns how long it is until the next.</summary>
    public TimeSpan Step(TimeSpan now)
    {
        lock (_readers)
        {
            foreach (GestureReader reader in _readers.Values)
            {
                reader.Advance(now);
            }

            return _readers.Values.Min(reader => reader.DueAt - now ?? Idle);
        }
    }
}
