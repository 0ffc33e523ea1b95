namespace Sk68xx.Lighting;

/// <summary>What every scene of a strip shares.</summary>
internal sealed class Stage(AppConfig config, uint seed, Action<Effect, Exception> effectFailed)
{
    /// <summary>Pictures are dimmed and turned here, one after another.</summary>
    public Rgbw[] Scratch { get; } = new Rgbw[config.Picture.Cells];

    public int? MatrixWidth { get; } = config.Picture is { IsMatrix: true } matrix ? matrix.Width : null;

    public StripConfig Strip { get; } = config.Strip;

    public uint Seed => seed;

    public void ReportFailure(Effect effect, Exception failure) => effectFailed(effect, failure);
}
