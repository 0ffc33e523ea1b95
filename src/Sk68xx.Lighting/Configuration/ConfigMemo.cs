namespace Sk68xx.Lighting;

/// <summary>
/// Remembers the settings that a file was parsed into, since compiling the YAML parser is half of the board's start.
/// The memo counts only for the same bytes and the same build, and its values are checked afresh at every start.
/// </summary>
/// <remarks>
/// It holds the build's id, the file's bytes, the settings and a checksum. A setting is 16-bit units: its line, then its
/// name and its value, each after its length.
/// </remarks>
internal static class ConfigMemo
{
    public const string FileName = "config.memo";

    private const int MaxBytes = 4 * ConfigText.MaxBytes;

    /// <summary>Gives null unless the memo is whole, and of exactly this text.</summary>
    public static Setting[]? Recall(string directory, ConfigText text)
    {
        byte[] subject = Subject(text);
        byte[] memo = Load(directory);
        int stop = memo.Length - sizeof(uint);
        if (stop < subject.Length || BitConverter.ToUInt32(memo, stop) != Checksum.Of(memo, 0, stop))
        {
            return null;
        }

        for (int i = 0; i < subject.Length; i++)
        {
            if (memo[i] != subject[i])
            {
                return null;
            }
        }

        char[] units = new char[(stop - subject.Length) / sizeof(char)];
        Buffer.BlockCopy(memo, subject.Length, units, 0, units.Length * sizeof(char));
        return Unpack(units, text);
    }

    /// <summary>A memo that cannot be written, or is torn, only makes the next start as slow as this one.</summary>
    public static void Remember(string directory, ConfigText text, Setting[] settings)
    {
        string units = string.Concat(settings.Select(setting => $"{(char)setting.Line}{Packed(setting.Name)}{Packed(setting.Verbatim)}"));
        byte[] memo = [.. Subject(text), .. units.SelectMany(BitConverter.GetBytes)];
        try
        {
            Directory.CreateDirectory(directory);
            File.WriteAllBytes(Path.Combine(directory, FileName), [.. memo, .. BitConverter.GetBytes(Checksum.Of(memo, 0, memo.Length))]);
        }
        catch (Exception failure) when (Disk.IsFailure(failure))
        {
            // The first save reports a disk that refuses.
        }

        static string Packed(string value) => (char)value.Length + value;
    }

    private static byte[] Subject(ConfigText text)
    {
        byte[] build = typeof(ConfigMemo).Module.ModuleVersionId.ToByteArray();
        byte[] subject = new byte[build.Length + sizeof(int) + text.Bytes.Length];
        Buffer.BlockCopy(build, 0, subject, 0, build.Length);
        Buffer.BlockCopy(new[] { text.Bytes.Length }, 0, subject, build.Length, sizeof(int));
        Buffer.BlockCopy(text.Bytes, 0, subject, build.Length + sizeof(int), text.Bytes.Length);
        return subject;
    }

    private static byte[] Load(string directory)
    {
        try
        {
            return Disk.ReadStart(Path.Combine(directory, FileName), MaxBytes);
        }
        catch (Exception failure) when (Disk.IsFailure(failure))
        {
            return [];
        }
    }

    private static Setting[] Unpack(char[] units, ConfigText text)
    {
        List<Setting> settings = [];
        int next = 0;
        while (next < units.Length)
        {
            settings.Add(new Setting(text, line: units[next++], name: Unpacked(), text: Unpacked()));
        }

        return settings.ToArray();

        string Unpacked()
        {
            int length = units[next];
            next += 1 + length;
            return new string(units, next - length, length);
        }
    }
}
