namespace Sk68xx;

/// <summary>Turns pixels into a frame's data bytes, in wire order. This is the one place where a value is rounded to a step.</summary>
internal abstract class Quantizer(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
{
    public byte[] Data { get; } = new byte[chip.Format.DataBytes(pixels.Length)];

    /// <summary>What the undimmed frame should load, where <see cref="Prepare"/> learns that for free; otherwise 0.</summary>
    public double ExpectedLoad { get; protected set; }

    protected Rgbw[] Pixels { get; } = pixels;

    protected Corrections Corrections { get; } = corrections;

    protected PowerModel Power { get; } = power;

    protected int RedSlot { get; } = chip.Format.SlotOf(0);

    protected int GreenSlot { get; } = chip.Format.SlotOf(1);

    protected int BlueSlot { get; } = chip.Format.SlotOf(2);

    public static Quantizer For(Chip chip, Rgbw[] pixels, Corrections corrections, PowerModel power)
    {
        return chip.Format.BitsPerPixel switch
        {
            24 => new Rgb8Quantizer(chip, pixels, corrections, power),
            32 => new Rgbw8Quantizer(chip, pixels, corrections, power),
            _ => new Rgb16Quantizer(chip, pixels, corrections, power),
        };
    }

    /// <summary>The frame's load if quantizing would leave every value as it is, where that is quick to tell. Otherwise null.</summary>
    public virtual long? LoadIfUnchanged() => null;

    /// <summary>Does the work of a frame that does not depend on how far it is dimmed.</summary>
    public abstract void Prepare();

    /// <summary>Fills <see cref="Data"/> with the frame dimmed to <paramref name="scale"/>, and returns its load.</summary>
    public abstract long Quantize(double scale);
}
