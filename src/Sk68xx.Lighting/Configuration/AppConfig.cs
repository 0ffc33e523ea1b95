namespace Sk68xx.Lighting;

/// <summary>What app.config.yaml says, checked. Each section's defaults stand in its own type.</summary>
internal sealed record AppConfig(StripConfig Strip)
{
    /// <summary>What a USB 2.0 port supplies.</summary>
    public const double DefaultMaxMilliamps = 500;

    /// <summary>The budget for the LEDs. Null is no limit.</summary>
    public double? MaxMilliamps { get; init; } = DefaultMaxMilliamps;

    /// <summary>Null for a plain strip. Otherwise it has exactly the strip's pixels.</summary>
    public MatrixLayout? Matrix { get; init; }

    /// <summary>What the names of effects and palettes were read against.</summary>
    public Catalogs Catalogs { get; init; } = Catalogs.BuiltIn;

    public StartupConfig Startup { get; init; } = new();

    public ButtonsConfig Buttons { get; init; } = new();

    public WebConfig Web { get; init; } = new();

    public StreamsConfig Streams { get; init; } = new();
}
