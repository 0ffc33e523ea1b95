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

        throw OutOfRange(value, min, max, name);
    }

    /// <summary>For an enum whose values run from 0 to <paramref name="last"/>, which spares the board compiling its reflection.</summary>
    public static T Defined<T>(T value, T last, string name)
        where T : struct, Enum
    {
        return (uint)(int)(object)value <= (int)(object)last ? value : throw Undefined(value, name);
    }

    private static ArgumentOutOfRangeException OutOfRange(double value, double min, double max, string name)
    {
        return new ArgumentOutOfRangeException(name, Invariant($"{name} must be from {min} to {max}, but was {value}."));
    }

    private static ArgumentOutOfRangeException Undefined(Enum value, string name)
    {
        return new ArgumentOutOfRangeException(name, $"{name} must be one of {string.Join(", ", Enum.GetNames(value.GetType()))}, but was {value}.");
    }
}
