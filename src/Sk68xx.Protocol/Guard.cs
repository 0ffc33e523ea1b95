using static System.FormattableString;

namespace Sk68xx;

/// <summary>Argument checks whose messages say what was given and what is allowed.</summary>
internal static class Guard
{
    public static T NotNull<T>(T? value, string name)
        where T : class
    {
        return value ?? throw new ArgumentNullException(name);
    }

    public static int InRange(int value, int min, int max, string name) => (int)InRange((double)value, min, max, name);

    public static double InRange(double value, double min, double max, string name)
    {
        // Written this way round so that NaN fails.
        if (value >= min && value <= max)
        {
            return value;
        }

        throw new ArgumentOutOfRangeException(name, Invariant($"{name} must be from {min} to {max}, but was {value}."));
    }

    public static T Defined<T>(T value, string name)
        where T : struct, Enum
    {
        Type type = typeof(T);
        if (Enum.IsDefined(type, value))
        {
            return value;
        }

        string names = string.Join(", ", Enum.GetNames(type));
        throw new ArgumentOutOfRangeException(name, $"{name} must be one of {names}, but was {value}.");
    }
}
