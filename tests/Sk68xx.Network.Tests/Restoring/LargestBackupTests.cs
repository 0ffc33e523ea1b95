using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public sealed class LargestBackupTests
{
    private const int Side = 72;

    // Each of these characters takes six bytes in JSON.
    private static readonly string Name = new('\u0001', LightState.MaxNameLength);
    private static readonly string LookName = "a".PadRight(32, '\u2028');
    private static readonly AppConfig Config = Rig.Plain(Side * Side) with
    {
        Matrix = new MatrixLayout(Side, Side),
        Streams = new StreamsConfig { Ddp = false },
        Catalogs = Catalogs.BuiltIn.With(new Dark()).With(new Palette(LookName, "000000")),
    };

    [Fact]
    public async Task The_largest_backup_goes_out_and_back_over_HTTP_and_loads_after_a_restart()
    {
        using var folder = new TempFolder();
        using var source = new Rig(Config);
        Fill(source.App);
        byte[] backup = await Exchange(source.App, client => client.GetAsync("/backup.json"));

        using (var target = new Rig(Config, folder.Path))
        {
            await Exchange(target.App, client => client.PostAsync("/restore", new ByteArrayContent(backup)));
        }

        using var restarted = new Rig(Config, folder.Path);

        // What is left is for the schedule.
        Assert.InRange(backup.Length, 6_000_000, Backup.MaxBytes - 1_000_000);
        Assert.True(backup.AsSpan().SequenceEqual(restarted.App.Backup.Write()));
    }

    [Fact]
    public void Paintings_beyond_what_a_backup_may_hold_are_refused_when_they_are_saved()
    {
        using var rig = new Rig(Config);
        for (int id = 1; id <= 8; id++)
        {
            rig.App.Presets.Save(id, "Picture", Light(painted: true));
        }

        Assert.Contains("may have 32768 in all", Assert.Throws<StorageException>(() => rig.App.Presets.Save(9, "Picture", Light(painted: true))).Message);
        rig.App.Presets.Save(8, "Again", Light(painted: true));
        Assert.Equal(8, rig.App.Presets.All.Count());
    }

    private static void Fill(LightingApp app)
    {
        var entry = new PlaylistEntry(Preset.LastId, PlaylistEntry.Unit * PlaylistEntry.MaxDuration, PlaylistEntry.Unit * PlaylistEntry.MaxTransition);
        var playlist = new Playlist([.. Enumerable.Repeat(entry, Playlist.MaxEntries)]) { Repeat = Playlist.MaxRepeat, EndPreset = Preset.LastId };
        app.Keeper.Update(_ => Light(painted: true));
        app.Backup.Add([.. Enumerable.Range(1, Preset.LastId).Select(id => new Preset(id, Name, Side * Side, false, 255, Light(painted: id <= 8).Segments) { Playlist = playlist, Label = Name[..Preset.MaxLabelLength] })]);
    }

    /// <summary>Every field at its longest.</summary>
    private static LightState Light(bool painted)
    {
        Rgbw color = Rgbw.Parse("123456789abcdef0");
        var segment = new Segment(10, Side)
        {
            Name = Name,
            On = false,
            Selected = false,
            Effect = Config.Catalogs.Effects[^1],
            Palette = Config.Catalogs.Palettes[^1],
            Primary = color,
            Secondary = color,
            Tertiary = color,
            StartY = 10,
            StopY = Side,
            ReverseY = true,
            MirrorY = true,
            Transpose = true,
            Grouping = 255,
            Spacing = 255,
            Offset = ushort.MaxValue,
            AskedId = 255,
            Frozen = true,
            Temperature = 255,
            IsMain = true,
        };
        Painting painting = Painting.Parse(string.Join(" ", Enumerable.Range(0, Painting.MaxStrokes).Select(stroke => $"2x123456789abc{stroke + 1:x4}")));
        return new LightState([painted ? segment with { Painting = painting } : segment, .. Enumerable.Repeat(segment, LightState.MaxSegments - 1)]);
    }

    private static async Task<byte[]> Exchange(LightingApp app, Func<HttpClient, Task<HttpResponseMessage>> send)
    {
        using var host = new NetworkHost(app);
        host.Open(ApiRig.Site);
        using var client = new HttpClient { BaseAddress = new Uri($"http://127.0.0.1:{host.WebPort}") };
        using HttpResponseMessage reply = await send(client);
        Assert.True(reply.StatusCode == HttpStatusCode.OK, reply.IsSuccessStatusCode ? "" : await reply.Content.ReadAsStringAsync());
        return await reply.Content.ReadAsByteArrayAsync();
    }

    private sealed class Dark() : Effect(LookName)
    {
        public override void Render(Canvas canvas) => canvas.Fill(Rgbw.Black);
    }
}
