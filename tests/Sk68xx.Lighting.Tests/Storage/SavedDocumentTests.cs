using Newtonsoft.Json.Linq;

namespace Sk68xx.Lighting.Tests;

public sealed class SavedDocumentTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly RecordingLog _log = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Only_the_two_newest_saves_are_kept_across_restarts_and_past_ten()
    {
        for (int i = 1; i <= 10; i++)
        {
            Open().Document.Save($"save {i}");
        }

        Assert.Equal("save 10", Open().Content);
        Assert.Equal(["note-10.json", "note-9.json"], Directory.GetFiles(_folder.Path).Select(Path.GetFileName).Order());
        Assert.Empty(_log.Warnings);
    }

    [Fact]
    public void A_change_to_any_byte_is_noticed()
    {
        Open().Document.Save("old");
        Open().Document.Save("new");
        byte[] whole = File.ReadAllBytes(_folder.PathTo("note-2.json"));
        for (int i = 0; i < whole.Length; i++)
        {
            byte[] changed = [.. whole];
            changed[i] ^= 0x04;
            File.WriteAllBytes(_folder.PathTo("note-2.json"), changed);

            Assert.Equal("old", Open().Content);
        }
    }

    [Theory]
    [InlineData("", "damaged")]
    [InlineData("\0\0\0\0", "damaged")]
    [InlineData("[]", "damaged")]
    [InlineData("""{"version":1,"checksum":"00000000","content":"x"}""", "wrong checksum")]
    [InlineData("""{"version":2,"all":"different"}""", "newer version")]
    public void A_file_that_cannot_be_used_is_reported_and_outlives_later_saves(string text, string cause)
    {
        Open().Document.Save("old");
        string path = _folder.Write("note-2.json", text);

        (SavedDocument document, string content) = Open();
        Array.ForEach(["a", "b", "c"], later => document.Save(later));

        Assert.Equal("old", content);
        Assert.StartsWith($"{path} is kept", Assert.Single(_log.Warnings));
        Assert.Contains(cause, _log.Warnings.Single());
        Assert.Equal(text, File.ReadAllText(path));
        Assert.Equal("c", Open().Content);
    }

    [Fact]
    public void Other_files_in_the_folder_are_left_alone()
    {
        string copy = _folder.Write("note-1 (copy).json", "mine");

        Array.ForEach(["a", "b", "c"], content => Open().Document.Save(content));

        Assert.Equal("mine", File.ReadAllText(copy));
        Assert.Empty(_log.Warnings);
    }

    [Fact]
    public void A_folder_with_no_name_fails_as_a_disk_does() => Assert.Throws<StorageException>(() => new SavedDocument("", "note", _log).Save("x"));

    private (SavedDocument Document, string Content) Open()
    {
        var document = new SavedDocument(_folder.Path, "note", _log);
        return (document, document.Load(saved => saved.Value<string>()));
    }
}
