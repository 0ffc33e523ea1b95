using System.CommandLine;
using Sk68xx.Lighting;

namespace Sk68xx.Cli;

internal sealed class RenderCommand : Command
{
    private const int MaxPixels = 4096;
    private const int MaxSide = 64;

    private readonly Option<Effect> _effect = Named("--effect", "effect", EffectCatalog.All, required: true);
    private readonly Option<string> _out = OutputPath.Option("--out", "The PNG file to write.", "fire.png", required: true);
    private readonly Option<int?> _pixels = CommonOptions.Count("--pixels", "The strip's length. 60 by default.", 1, MaxPixels);
    private readonly Option<MatrixLayout> _matrix = CommonOptions.Parsed("--matrix", "WxH", "Draw stills of a matrix, such as 16x16, instead of a strip.", ParseMatrix);
    private readonly Option<int?> _seconds = CommonOptions.Count("--seconds", "How much time to show. 8 by default.", 1, 86_400);
    private readonly Option<Palette> _palette = Named("--palette", "palette", PaletteCatalog.All, required: false);
    private readonly Option<Rgbw[]> _colors = CommonOptions.Parsed("--color", "HEX[,HEX[,HEX]]", "The primary, secondary and tertiary colours.", ParseColors);
    private readonly Option<int?> _speed = CommonOptions.Count("--speed", "0 to 255. 128 by default.", 0, byte.MaxValue);
    private readonly Option<int?> _intensity = CommonOptions.Count("--intensity", "0 to 255. 128 by default.", 0, byte.MaxValue);
    private readonly Option<int?> _seed = CommonOptions.Count("--seed", "Another seed gives a random effect another run. 1 by default.", 0, int.MaxValue);
    private readonly Option<string> _name = CommonOptions.Parsed("--name", "TEXT", "The segment's name, which the Text effect shows.", ParseName);
    private readonly Terminal _terminal;

    public RenderCommand(Terminal terminal)
        : base("render", "Draw an effect as a PNG: pixels across, and time down.")
    {
        _terminal = terminal;
        this.AddOptions(_effect, _out, _pixels, _matrix, _seconds, _palette, _colors, _speed, _intensity, _seed, _name);
        SetAction(Execute);
    }

    private static Option<T> Named<T>(string option, string noun, Catalog<T> catalog, bool required)
        where T : class
    {
        string names = string.Join(", ", catalog.Names);
        return CommonOptions.Parsed(option, "NAME", $"The {noun}'s name or id: {names}.", Find, required);

        T Find(string text)
        {
            T? found = int.TryParse(text, out int id) ? catalog.ElementAtOrDefault(id) : catalog.Find(text);
            return found ?? throw new FormatException($"There is no {noun} '{text}'. Give an id from 0 to {catalog.Count - 1}, or one of {names}.");
        }
    }

    private static string ParseName(string text)
    {
        return text.Length <= LightState.MaxNameLength ? text : throw new FormatException($"The name has {text.Length} characters. Give at most {LightState.MaxNameLength}.");
    }

    private static MatrixLayout ParseMatrix(string text)
    {
        int[] sides = [.. text.Split('x', 'X').Select(side => int.TryParse(side, out int pixels) ? pixels : 0)];
        return sides is [>= 1 and <= MaxSide, >= 1 and <= MaxSide]
            ? new MatrixLayout(sides[0], sides[1])
            : throw new FormatException($"'{text}' is not a size from 1x1 to {MaxSide}x{MaxSide}. Write the width first, as in 32x8.");
    }

    private static Rgbw[] ParseColors(string text)
    {
        string[] colors = text.Split(',', StringSplitOptions.TrimEntries);
        return colors.Length <= 3 ? [.. colors.Select(Rgbw.Parse)] : throw new FormatException($"'{text}' is {colors.Length} colours. Give one, two or three.");
    }

    private void Execute(ParseResult parsed)
    {
        MatrixLayout? matrix = parsed.GetValue(_matrix);
        int? pixels = parsed.GetValue(_pixels);
        if (matrix is not null && pixels is not null)
        {
            throw new UsageException("--pixels and --matrix both give the size. Leave one out.");
        }

        Segment segment = ReadSegment(parsed, matrix?.PixelCount ?? pixels ?? 60);
        int seconds = parsed.GetValue(_seconds) ?? 8;
        var picture = new EffectPicture(segment, TimeSpan.FromSeconds(seconds), (uint)(parsed.GetValue(_seed) ?? 1));

        string path = parsed.GetRequiredValue(_out);
        File.WriteAllBytes(path, matrix is null ? picture.Timeline() : picture.Stills(matrix.Width, matrix.Height));
        _terminal.Info($"Drew {seconds} s of {segment.Effect.Name} on {segment.Length} pixels in {path}.");
    }

    private Segment ReadSegment(ParseResult parsed, int pixels)
    {
        var usual = new Segment(0, pixels);
        Rgbw[] colors = parsed.GetValue(_colors) is [_, ..] given ? given : [usual.Primary];
        return usual with
        {
            Effect = parsed.GetRequiredValue(_effect),
            Name = parsed.GetValue(_name) ?? usual.Name,
            Palette = parsed.GetValue(_palette) ?? usual.Palette,
            Primary = colors[0],
            Secondary = colors.ElementAtOrDefault(1),
            Tertiary = colors.ElementAtOrDefault(2),
            Speed = (byte)(parsed.GetValue(_speed) ?? usual.Speed),
            Intensity = (byte)(parsed.GetValue(_intensity) ?? usual.Intensity),
        };
    }
}
