using System.Globalization;

namespace Sk68xx.Lighting;

/// <summary>Where on Earth the light is.</summary>
internal sealed record ClockConfig
{
    /// <summary>Null is UTC. The name is not yet checked, since the list of zones must not delay the first light.</summary>
    public Setting? Zone { get; init; }

    /// <summary>In degrees, with north and east positive.</summary>
    public (double Latitude, double Longitude)? Place { get; init; }

    public static ClockConfig Read(ConfigFile file)
    {
        bool placed = file["Clock.Latitude"] is not null || file["Clock.Longitude"] is not null;
        return new ClockConfig
        {
            Zone = file["Clock.Zone"],
            Place = placed
                ? (Degrees(file.Required("Clock", "Latitude", "51.48"), 90, 'N', 'S'), Degrees(file.Required("Clock", "Longitude", "-2.59"), 180, 'E', 'W'))
                : null,
        };
    }

    /// <summary>Takes an angle as maps give it: -2.59, or 2.59° W.</summary>
    private static double Degrees(Setting setting, double limit, char positive, char negative)
    {
        string text = setting.Text.ToUpperInvariant().Replace(',', '.').Replace('−', '-');
        bool lettered = text.EndsWith(positive) || text.EndsWith(negative);
        NumberStyles style = NumberStyles.AllowDecimalPoint | (lettered ? NumberStyles.None : NumberStyles.AllowLeadingSign);
        return double.TryParse((lettered ? text[..^1] : text).TrimEnd(' ', '°'), style, CultureInfo.InvariantCulture, out double degrees) && Math.Abs(degrees) <= limit
            ? (text.EndsWith(negative) ? -degrees : degrees)
            : throw setting.Refusal($"Write decimal degrees from -{limit} to {limit}, such as -33.9 or 33.9 {negative}.");
    }
}
