namespace Sk68xx;

/// <summary>
/// Chooses where each pixel rounds up, in 256ths of a step. Every pixel visits the same sixteen thresholds in sixteen
/// frames, each starting elsewhere, so no pattern stands still. Finer thresholds would blink slowly enough to see.
/// </summary>
internal sealed class Dither
{
    public const int Period = 16;
    private const double StartRate = 100;

    // A little lower, so that jitter around 100 frames a second does not switch it on and off.
    private const double StopRate = 97;

    // Bit-reversed counting, which alternates as fast as each fraction allows.
    private static readonly byte[] Order = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];

    private readonly TimeSpan?[] _sentAt = new TimeSpan?[Period];
    private int _frame;
    private bool _fastEnough;

    public bool IsActive { get; private set; }

    /// <summary>What the first pixel adds before its fraction is dropped.</summary>
    public int FirstOffset => IsActive ? (Order[_frame] * 16) + 8 : 128;

    /// <summary>How the offset moves, modulo 256, from each pixel to the next.</summary>
    public int OffsetStep => IsActive ? 7 * 16 : 0;

    /// <summary>The first pixel whose offset is the highest. Each pixel is 7 thresholds on, and 7 is its own inverse, modulo the period.</summary>
    public int FirstToRoundUp => 7 * (Period - 1 - Order[_frame]) % Period;

    public void BeginFrame(DitherMode mode, TimeSpan now)
    {
        _frame = (_frame + 1) % Period;
        _fastEnough = _sentAt[_frame] is { } periodAgo && (now - periodAgo).TotalSeconds <= Period / (_fastEnough ? StopRate : StartRate);
        _sentAt[_frame] = now;
        IsActive = mode == DitherMode.On || (mode == DitherMode.Auto && _fastEnough);
    }
}
