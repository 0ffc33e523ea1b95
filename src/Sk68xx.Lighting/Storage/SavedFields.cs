using Newtonsoft.Json.Linq;

namespace Sk68xx.Lighting;

/// <summary>Reads the fields of a saved file, and throws <see cref="InvalidDataException"/> for any that is amiss.</summary>
internal static class SavedFields
{
    public static JToken Field(this JToken parent, string name) => (parent as JObject)?[name] ?? throw Damaged(name);

    public static int Number(this JToken parent, string name, int min, int max)
    {
        return parent.Field(name) is JValue { Value: long value } && value >= min && value <= max ? (int)value : throw Damaged(name);
    }

    public static byte Byte(this JToken parent, string name, int min = 0) => (byte)parent.Number(name, min, byte.MaxValue);

    public static bool Flag(this JToken parent, string name) => parent.Field(name) is JValue { Value: bool value } ? value : throw Damaged(name);

    public static string Text(this JToken parent, string name) => parent.Field(name) is JValue { Value: string value } ? value : throw Damaged(name);

    public static Rgbw Color(this JToken parent, string name) => Rgbw.TryParse(parent.Text(name), out Rgbw color) ? color : throw Damaged(name);

    public static JArray List(this JToken parent, string name, int min, int max)
    {
        return parent.Field(name) is JArray list && list.Count >= min && list.Count <= max ? list : throw Damaged(name);
    }

    private static InvalidDataException Damaged(string name) => new($"its '{name}' is missing or unknown to this version");
}
