namespace Sk68xx.Lighting;

/// <summary>Takes frames to the strip in wiring order, and outlives a bus that fails.</summary>
internal sealed class StripWriter(Strip strip, MatrixLayout? matrix, ILog log)
{
    private readonly int[]? _wiring = matrix is null
        ? null
        : [.. Enumerable.Range(0, matrix.PixelCount).Select(i => matrix.IndexOf(i % matrix.Width, i / matrix.Width))];

    /// <summary>Whether the last write that has finished failed.</summary>
    public bool IsFailing { get; private set; }

    /// <param name="frame">Row by row.</param>
    /// <param name="overlap">Whether to return while the frame is still on the wire.</param>
    public void Write(Rgbw[] frame, bool overlap)
    {
        Arrange(frame);
        try
        {
            // Only a write that is waited for shows whether the bus has recovered.
            if (overlap && !IsFailing)
            {
                strip.StartShow();
                return;
            }

            strip.Show();
            if (IsFailing)
            {
                IsFailing = false;
                log.Info("Writing to the strip works again.");
            }
        }
        catch (Exception failure)
        {
            if (!IsFailing)
            {
                IsFailing = true;
                log.Warn($"Writing to the strip failed, and will be tried again on each frame: {failure.Reason()}");
            }
        }
    }

    private void Arrange(Rgbw[] frame)
    {
        if (_wiring is null)
        {
            strip.SetPixels(frame);
            return;
        }

        Span<Rgbw> pixels = strip.Pixels;
        for (int i = 0; i < _wiring.Length; i++)
        {
            pixels[_wiring[i]] = frame[i];
        }
    }
}
