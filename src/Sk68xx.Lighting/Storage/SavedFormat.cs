using Newtonsoft.Json.Linq;

namespace Sk68xx.Lighting;

/// <summary>
/// The content of the saved files. It is apart from the web API's JSON on purpose: what one release wrote, every
/// later one must read, whatever becomes of the API.
/// </summary>
internal static class SavedFormat
{
    private const int MaxPixels = ushort.MaxValue;

    public static JObject WriteState(LightState state, int pixelCount)
    {
        JObject saved = WriteLight(pixelCount, state.On, state.Brightness, state.Segments);
        saved["transitionMs"] = (long)state.Transition.TotalMilliseconds;
        saved["preset"] = state.PresetId ?? 0;
        saved["timerSeconds"] = (long)state.Timer.Duration.TotalSeconds;
        saved["timerFades"] = state.Timer.Fades;
        saved["timerTarget"] = state.Timer.TargetBrightness;
        return saved;
    }

    public static LightState ReadState(JToken saved, int pixelCount)
    {
        int preset = saved.Number("preset", 0, Preset.LastId);
        return ReadLight(saved, preset, "").FittedTo(pixelCount).ApplyTo(new LightState([])) with
        {
            Transition = TimeSpan.FromMilliseconds(saved.Number("transitionMs", 0, int.MaxValue)),
            PresetId = preset == 0 ? null : preset,
            Timer = new SleepTimer
            {
                Duration = TimeSpan.FromSeconds(saved.Number("timerSeconds", 0, int.MaxValue)),
                Fades = saved.Flag("timerFades"),
                TargetBrightness = saved.Byte("timerTarget"),
            },
        };
    }

    public static JObject WritePresets(IEnumerable<Preset> presets) => new() { ["presets"] = new JArray(presets.Select(WritePreset)) };

    public static Preset[] ReadPresets(JToken saved)
    {
        return [.. saved.List("presets", 0, Preset.LastId).Select(preset => ReadLight(preset, preset.Number("id", Preset.FirstId, Preset.LastId), preset.Text("name")))];
    }

    public static JObject WriteLength(int pixelCount) => new() { ["pixels"] = pixelCount };

    public static int ReadLength(JToken saved) => saved.Number("pixels", 1, MaxPixels);

    private static JObject WritePreset(Preset preset)
    {
        JObject saved = WriteLight(preset.PixelCount, preset.On, preset.Brightness, preset.Segments);
        saved["id"] = preset.Id;
        saved["name"] = preset.Name;
        return saved;
    }

    private static JObject WriteLight(int pixelCount, bool on, byte brightness, IEnumerable<Segment> segments)
    {
        JObject saved = WriteLength(pixelCount);
        saved["on"] = on;
        saved["brightness"] = brightness;
        saved["segments"] = new JArray(segments.Select(WriteSegment));
        return saved;
    }

    private static Preset ReadLight(JToken saved, int id, string name)
    {
        int pixelCount = ReadLength(saved);
        Segment[] segments = [.. saved.List("segments", 1, LightState.MaxSegments).Select(segment => ReadSegment(segment, pixelCount))];
        return new Preset(id, name, pixelCount, saved.Flag("on"), saved.Byte("brightness", min: 1), segments);
    }

    private static JObject WriteSegment(Segment segment)
    {
        return new JObject
        {
            ["start"] = segment.Start,
            ["stop"] = segment.Stop,
            ["name"] = segment.Name,
            ["on"] = segment.On,
            ["brightness"] = segment.Brightness,
            ["effect"] = EffectCatalog.All.IndexOf(segment.Effect),
            ["speed"] = segment.Speed,
            ["intensity"] = segment.Intensity,
            ["palette"] = PaletteCatalog.All.IndexOf(segment.Palette),
            ["primary"] = segment.Primary.ToString(),
            ["secondary"] = segment.Secondary.ToString(),
            ["tertiary"] = segment.Tertiary.ToString(),
            ["reverse"] = segment.Reverse,
            ["mirror"] = segment.Mirror,
            ["selected"] = segment.Selected,
        };
    }

    private static Segment ReadSegment(JToken saved, int pixelCount)
    {
        int start = saved.Number("start", 0, pixelCount - 1);
        return new Segment(start, saved.Number("stop", start + 1, pixelCount))
        {
            Name = saved.Text("name"),
            On = saved.Flag("on"),
            Brightness = saved.Byte("brightness"),
            Effect = EffectCatalog.All[saved.Number("effect", 0, EffectCatalog.All.Count - 1)],
            Speed = saved.Byte("speed"),
            Intensity = saved.Byte("intensity"),
            Palette = PaletteCatalog.All[saved.Number("palette", 0, PaletteCatalog.All.Count - 1)],
            Primary = saved.Color("primary"),
            Secondary = saved.Color("secondary"),
            Tertiary = saved.Color("tertiary"),
            Reverse = saved.Flag("reverse"),
            Mirror = saved.Flag("mirror"),
            Selected = saved.Flag("selected"),
        };
    }
}
