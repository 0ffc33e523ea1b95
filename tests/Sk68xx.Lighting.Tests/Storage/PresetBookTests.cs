namespace Sk68xx.Lighting.Tests;

public sealed class PresetBookTests : IDisposable
{
    private static readonly LightState Blue = new([new Segment(0, 2) { Primary = Rgbw.Parse("0000ff") }]) { Brightness = 0x40 };

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_preset_is_on_the_disk_when_its_save_returns()
    {
        Open().Save(250, "Evening", Blue);

        using var rig = new Rig(Rig.Plain(2), _folder.Path);
        rig.Change(rig.App.Presets.Find(250).ApplyTo);

        Assert.Equal(["000040", "000040"], rig.Settled());
        Assert.Equal(250, rig.State.PresetId);
    }

    [Theory]
    [InlineData("Küche 🔥 \"a\" \\ \n")]
    [InlineData("2026-01-02T03:04:05+01:00")]
    [InlineData("")]
    public void A_name_comes_back_as_it_was_given(string name)
    {
        Open().Save(1, name, Blue);

        Assert.Equal(name, Open().Find(1).Name);
    }

    [Fact]
    public void Replacing_and_deleting_last_and_raise_the_revision()
    {
        PresetBook book = Open();
        book.Save(7, "Seven", Blue);
        book.Save(3, "Three", Blue);
        book.Save(5, "Five", Blue);
        long revision = book.Revision;

        book.Save(7, "New", Blue);
        book.Delete(5);

        Assert.Equal(["Three", "New"], Open().All.Select(preset => preset.Name));
        Assert.True(Open().Revision > revision);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(251, 1)]
    [InlineData(1, 65)]
    public void An_id_or_a_name_beyond_its_limit_is_refused(int id, int nameLength)
    {
        Assert.ThrowsAny<ArgumentException>(() => Open().Save(id, new string('x', nameLength), Blue));
        Assert.Empty(Open().All);
    }

    [Fact]
    public void The_largest_possible_book_still_loads()
    {
        // Each of these characters takes six bytes in JSON.
        string name = new('\u0001', 64);
        Segment[] segments = [.. Enumerable.Repeat(new Segment(0, 2) { Name = name }, 16)];
        new SavedDocument(_folder.Path, "presets", new RecordingLog())
            .Save(SavedFormat.WritePresets(Enumerable.Range(1, 250).Select(id => new Preset(id, name, 2, true, 255, segments))));

        Assert.Equal(250, Open().All.Count());
    }

    [Fact]
    public void A_power_cut_at_any_byte_of_a_save_leaves_the_old_presets_or_the_new()
    {
        Open().Save(1, "Old", Blue);
        byte[] old = File.ReadAllBytes(_folder.PathTo("presets-1.json"));
        Open().Save(2, "Nëw", Blue);
        byte[] whole = File.ReadAllBytes(_folder.PathTo("presets-2.json"));
        Assert.Equal(old, File.ReadAllBytes(_folder.PathTo("presets-1.json")));

        for (int written = 0; written <= whole.Length; written++)
        {
            // Some file systems set a file's length before they fill it.
            foreach (int zeros in (int[])[0, whole.Length - written])
            {
                File.WriteAllBytes(_folder.PathTo("presets-2.json"), [.. whole[..written], .. new byte[zeros]]);

                Assert.Equal(written < whole.Length ? ["Old"] : ["Old", "Nëw"], Open().All.Select(preset => preset.Name));
            }
        }
    }

    [Fact]
    public void A_save_that_the_disk_refuses_says_so_and_changes_nothing()
    {
        PresetBook book = Open();
        book.Save(1, "Old", Blue);
        Directory.CreateDirectory(_folder.PathTo("presets-2.json"));

        Assert.Throws<StorageException>(() => book.Save(1, "New", Blue));

        Assert.Equal(("Old", "Old"), (book.Find(1).Name, Open().Find(1).Name));
    }

    [Fact]
    public void A_spell_on_a_shorter_strip_does_not_cut_the_presets_down()
    {
        Open(pixels: 9).Save(1, "Two", new LightState([new Segment(0, 5), new Segment(5, 9)]));

        Open(pixels: 2).Save(2, "Other", Blue);

        Assert.Equal([new Segment(0, 2)], Open(pixels: 2).Find(1).Segments);
        Assert.Equal([new Segment(0, 5), new Segment(5, 9)], Open(pixels: 9).Find(1).Segments);
    }

    private PresetBook Open(int pixels = 2) => new(new SavedDocument(_folder.Path, "presets", new RecordingLog()), pixels);
}
