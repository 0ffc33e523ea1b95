using Meadow;
using Meadow.Peripherals.Displays;

namespace Sk68xx.Meadow;

/// <summary>A strip folded into a rectangle, as a display for MicroGraphics. Whatever is drawn outside it is clipped.</summary>
public sealed class Sk68xxMatrix : IPixelDisplay
{
    private readonly Sk68xxStrip _strip;
    private readonly MatrixLayout _layout;

    /// <summary>Creates a black display.</summary>
    /// <param name="strip">The LEDs. Their brightness, budget and other settings apply, and they stay yours to dispose.</param>
    /// <param name="layout">How the strip is folded.</param>
    /// <exception cref="ArgumentException">The layout and the strip differ in their number of pixels.</exception>
    public Sk68xxMatrix(Sk68xxStrip strip, MatrixLayout layout)
    {
        _strip = strip ?? throw new ArgumentNullException(nameof(strip));
        _layout = layout ?? throw new ArgumentNullException(nameof(layout));
        if (layout.PixelCount != strip.PixelCount)
        {
            throw new ArgumentException(
                $"A matrix of {layout.Width} by {layout.Height} needs a strip of {layout.PixelCount} pixels, but this one has {strip.PixelCount}.",
                nameof(layout));
        }

        PixelBuffer = new MatrixBuffer(layout.Width, layout.Height);
    }

    /// <inheritdoc/>
    public int Width => _layout.Width;

    /// <inheritdoc/>
    public int Height => _layout.Height;

    /// <summary>The picture, row by row from the top left, however the strip is folded.</summary>
    public IPixelBuffer PixelBuffer { get; }

    /// <summary>Always 24-bit RGB.</summary>
    public ColorMode ColorMode => PixelBuffer.ColorMode;

    /// <inheritdoc/>
    public ColorMode SupportedColorModes => ColorMode;

    /// <summary>Copies the picture to the strip and shows it.</summary>
    public void Show()
    {
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                _strip[_layout.IndexOf(x, y)] = PixelBuffer.GetPixel(x, y);
            }
        }

        _strip.Show();
    }

    /// <summary>Shows the whole picture: a chain of LEDs cannot be updated in part.</summary>
    public void Show(int left, int top, int right, int bottom) => Show();

    /// <inheritdoc/>
    public void Clear(bool updateDisplay = false) => Fill(Color.Black, updateDisplay);

    /// <inheritdoc/>
    public void Fill(Color fillColor, bool updateDisplay = false)
    {
        PixelBuffer.Fill(fillColor);
        if (updateDisplay)
        {
            Show();
        }
    }

    /// <inheritdoc/>
    public void Fill(int x, int y, int width, int height, Color fillColor) => PixelBuffer.Fill(x, y, width, height, fillColor);

    /// <inheritdoc/>
    public void DrawPixel(int x, int y, Color color) => PixelBuffer.SetPixel(x, y, color);

    /// <inheritdoc/>
    public void DrawPixel(int x, int y, bool enabled) => DrawPixel(x, y, enabled ? Color.White : Color.Black);

    /// <inheritdoc/>
    public void InvertPixel(int x, int y) => PixelBuffer.InvertPixel(x, y);

    /// <inheritdoc/>
    public void WriteBuffer(int x, int y, IPixelBuffer displayBuffer) => PixelBuffer.WriteBuffer(x, y, displayBuffer);
}
