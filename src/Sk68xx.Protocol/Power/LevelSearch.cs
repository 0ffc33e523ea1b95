namespace Sk68xx;

/// <summary>Closes in on the level at which a frame's load just fits, between one that is known to fit and one that fails.</summary>
internal struct LevelSearch(long allowed, double fits, double fails, double first)
{
    private const int ProportionalTries = 3;

    private readonly double _dimmest = fits;
    private double _fits = fits;
    private double _fails = fails;
    private int _tries;

    /// <summary>The level to try next. After <see cref="Run"/>, the one that was found.</summary>
    public double Level { get; private set; } = Math.Max(first, fits);

    /// <summary>Whether the budget has turned out to fall between two 8-bit steps.</summary>
    public readonly bool IsOver => _fails - _fits <= _fails / 256 || _fails < 2 * _dimmest;

    /// <summary>Leaves the frame at a level where it uses <paramref name="enough"/> of the budget, or else at the last step that fits.</summary>
    public long Run(IDimmable frame, double aim, double enough)
    {
        while (!IsOver)
        {
            long load = frame.DimTo(Level);
            if (load <= allowed && load >= enough * allowed && (load <= (aim + 0.01) * allowed || _tries >= ProportionalTries))
            {
                return load;
            }

            Learn(Level, load, aim);
        }

        Level = _fits;
        return frame.DimTo(Level);
    }

    /// <summary>Narrows the search by the load that a level gave, and chooses the next level to try.</summary>
    public void Learn(double level, long load, double aim)
    {
        if (load > allowed)
        {
            _fails = level;
        }
        else if (load < aim * allowed)
        {
            _fits = level;
        }

        double proportional = level * aim * allowed / load;
        Level = _tries++ < ProportionalTries && proportional > _fits && proportional < _fails ? proportional : (_fits + _fails) / 2;
    }
}
