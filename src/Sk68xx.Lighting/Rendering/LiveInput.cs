namespace Sk68xx.Lighting;

/// <summary>Where pixel streams hand whole frames to the frame loop. A stream holds the strip until it ends or times out.</summary>
internal sealed class LiveInput(int pixelCount, IClock clock)
{
    private readonly object _gate = new();
    private readonly Rgbw[] _frame = new Rgbw[pixelCount];
    private string? _source;
    private TimeSpan _until;
    private volatile bool _hasNewFrame;

    /// <summary>Raised when a frame arrives or the stream ends, on the receiver's thread.</summary>
    public event Action? Changed;

    public int PixelCount => pixelCount;

    public bool HasNewFrame => _hasNewFrame;

    /// <summary>The protocol that holds the strip, such as "DDP". Null when none does.</summary>
    public string? Source
    {
        get
        {
            lock (_gate)
            {
                return clock.Now < _until ? _source : null;
            }
        }
    }

    /// <summary>Shows a frame of exactly <see cref="PixelCount"/> pixels. A null timeout holds it until <see cref="End"/>.</summary>
    public void Present(ReadOnlySpan<Rgbw> frame, string source, TimeSpan? timeout)
    {
        lock (_gate)
        {
            frame.CopyTo(_frame);
            _source = source;
            _until = clock.Now + timeout ?? TimeSpan.MaxValue;
            _hasNewFrame = true;
        }

        Changed?.Invoke();
    }

    /// <summary>Hands the strip back to the effects now.</summary>
    public void End()
    {
        lock (_gate)
        {
            _source = null;
        }

        Changed?.Invoke();
    }

    public void TakeFrame(Span<Rgbw> target)
    {
        lock (_gate)
        {
            _frame.CopyTo(target);
            _hasNewFrame = false;
        }
    }
}
