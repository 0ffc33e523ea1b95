using Meadow;
using Meadow.Peripherals.Displays;

namespace Sk68xx.Meadow;

/// <summary>A strip folded into a rectangle, as a display for MicroGraphics. Whatever is drawn outside it is clipped.</summary>
public sealed class Sk68xxMatrix : IPixelDisplay
{
    private readonly Sk68xxStrip _strip;
    private readonly PixelMap _map;
    private readonly MatrixBuffer _buffer;
    private readonly Rgbw[] _picture;

    /// <summary>Creates a black display.</summary>
    /// <param name="strip">The LEDs. Their brightness, budget and other settings apply, and they stay yours to dispose.</param>
    /// <param name="layout">How the strip is folded.</param>
    /// <exception cref="ArgumentException">The layout and the strip differ in their number of pixels.</exception>
    public Sk68xxMatrix(Sk68xxStrip strip, MatrixLayout layout)
        : this(MapOf(strip, layout), strip)
    {
    }

    private Sk68xxMatrix(PixelMap map, Sk68xxStrip strip)
    {
        _strip = strip;
        _map = map;
        _buffer = new MatrixBuffer(map.Width, map.Height);
        _picture = new Rgbw[map.Width * map.Height];
    }

    /// <inheritdoc/>
    public int Width => _map.Width;

    /// <inheritdoc/>
    public int Height => _map.Height;

    /// <summary>The picture, row by row from the top left, however the strip is folded.</summary>
    public IPixelBuffer PixelBuffer => _buffer;

    /// <summary>Always 24-bit RGB.</summary>
    public ColorMode ColorMode => PixelBuffer.ColorMode;

    /// <inheritdoc/>
    public ColorMode SupportedColorModes => ColorMode;

    /// <summary>Creates a black display of any shape: tiled panels, skipped pixels, or a board with gaps.</summary>
    /// <param name="strip">The LEDs, which stay yours to dispose. Those that the map does not name stay as you set them.</param>
    /// <param name="map">Which of them shows each cell.</param>
    /// <exception cref="ArgumentException">The map names a pixel beyond the strip.</exception>
    public static Sk68xxMatrix FromMap(Sk68xxStrip strip, PixelMap map)
    {
        int needed = (map ?? throw new ArgumentNullException(nameof(map))).PixelCount;
        return needed <= (strip ?? throw new ArgumentNullException(nameof(strip))).PixelCount
            ? new Sk68xxMatrix(map, strip)
            : throw new ArgumentException($"The map names pixel {needed - 1}, but the strip has pixels 0 to {strip.PixelCount - 1}.", nameof(map));
    }

    /// <summary>Copies the picture to the strip and shows it.</summary>
    public void Show()
    {
        byte[] bytes = _buffer.Buffer;
        for (int cell = 0, at = 0; cell < _picture.Length; cell++, at += MatrixBuffer.BytesPerPixel)
        {
            _picture[cell] = Rgbw.From8Bit(bytes[at], bytes[at + 1], bytes[at + 2]);
        }

        _map.Arrange(_picture, _strip.Core.Pixels);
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

    private static PixelMap MapOf(Sk68xxStrip strip, MatrixLayout layout)
    {
        int pixels = (strip ?? throw new ArgumentNullException(nameof(strip))).PixelCount;
        return (layout ?? throw new ArgumentNullException(nameof(layout))).PixelCount == pixels
            ? PixelMap.FromMatrix(layout)
            : throw new ArgumentException(
                $"A matrix of {layout.Width} by {layout.Height} needs a strip of {layout.PixelCount} pixels, but this one has {pixels}.",
                nameof(layout));
    }
}
