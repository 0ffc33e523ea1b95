namespace Samples;

/// <summary>The cells of one segment. Each holds its age in generations, or 0 if it is dead.</summary>
public sealed class Colony(int width, int height, Random random)
{
    // Most colonies have settled by then.
    private const int Generations = 100;

    private int[,] _ages = new int[width, height];
    private int[,] _next = new int[width, height];
    private int _generation;

    public int AgeAt(int x, int y) => _ages[x, y];

    public void Step()
    {
        bool sow = _generation++ % Generations == 0;
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                bool lives = sow ? random.Next(3) == 0 : (Neighbours(x, y), _ages[x, y]) is (3, _) or (2, > 0);
                _next[x, y] = lives ? _ages[x, y] + 1 : 0;
            }
        }

        (_ages, _next) = (_next, _ages);
    }

    private int Neighbours(int x, int y)
    {
        int count = 0;
        for (int dy = -1; dy <= 1; dy++)
        {
            for (int dx = -1; dx <= 1; dx++)
            {
                if ((dx, dy) != (0, 0) && _ages[(x + dx + width) % width, (y + dy + height) % height] > 0)
                {
                    count++;
                }
            }
        }

        return count;
    }
}
