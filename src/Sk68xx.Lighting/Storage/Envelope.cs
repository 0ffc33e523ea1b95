using System.Globalization;
using System.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Sk68xx.Lighting;

/// <summary>The outside of every saved file: <c>{"version": 1, "checksum": "...", "content": ...}</c>.</summary>
internal static class Envelope
{
    public const int Version = 1;

    public static byte[] Seal(JToken content)
    {
        var envelope = new JObject { ["version"] = Version, ["checksum"] = Checksum(content), ["content"] = content };
        return Encoding.UTF8.GetBytes(Text(envelope));
    }

    /// <exception cref="InvalidDataException">The file is damaged, or from a newer version.</exception>
    public static JToken Open(string text)
    {
        // A name that looks like a date must stay the text that it is.
        using var reader = new JsonTextReader(new StringReader(text)) { DateParseHandling = DateParseHandling.None };
        var envelope = JObject.Load(reader);
        int version = envelope.Number("version", 1, int.MaxValue);
        if (version > Version)
        {
            throw new InvalidDataException($"it is from a newer version of the app (format {version}, and this reads {Version})");
        }

        JToken content = envelope.Field("content");
        return envelope.Text("checksum") == Checksum(content) ? content : throw new InvalidDataException("it is damaged (wrong checksum)");
    }

    private static string Text(JToken token) => token.ToString(Formatting.None, []);

    /// <summary>32-bit FNV-1a over the content's UTF-8, written with no spaces.</summary>
    private static string Checksum(JToken content)
    {
        uint hash = 2_166_136_261;
        foreach (byte value in Encoding.UTF8.GetBytes(Text(content)))
        {
            hash = (hash ^ value) * 16_777_619;
        }

        return hash.ToString("x8", CultureInfo.InvariantCulture);
    }
}
