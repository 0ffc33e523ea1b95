using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sk68xx.Network.Tests;

/// <summary>
/// What Home Assistant's MQTT integration accepts, for the keys that the light uses. It drops an unknown key without a
/// word, so one that is not listed here fails.
/// </summary>
internal static class HomeAssistantSchemas
{
    private static readonly Dictionary<string, Func<JsonNode, bool>> Common = new()
    {
        ["name"] = name => name is null || IsText(name),
        ["unique_id"] = IsText,
        ["state_topic"] = IsTopic,
        ["availability_topic"] = IsTopic,
        ["entity_category"] = OneOf("diagnostic", "config"),
        ["origin"] = origin => Fits(origin, new() { ["name"] = IsText, ["sw_version"] = IsText }, "name"),
        ["device"] = device => Fits(
            device,
            new()
            {
                ["identifiers"] = ListOf(IsText),
                ["connections"] = ListOf(pair => pair.AsArray().Count == 2 && ListOf(IsText)(pair)),
                ["name"] = IsText,
                ["manufacturer"] = IsText,
                ["model"] = IsText,
                ["hw_version"] = IsText,
                ["sw_version"] = IsText,
                ["configuration_url"] = url => new Uri((string)url).Scheme == "http",
            },
            "identifiers"),
    };

    public static void AssertValid(string topic, string payload)
    {
        Assert.Matches("^homeassistant/[a-z_]+/[a-zA-Z0-9_-]+/[a-zA-Z0-9_-]+/config$", topic);
        JsonNode config = JsonNode.Parse(payload);
        (Dictionary<string, Func<JsonNode, bool>> keys, string[] required) = Schema(topic.Split('/')[1], config);
        Assert.True(Fits(config, Common.Concat(keys).ToDictionary(), [.. required, "unique_id", "device"]), payload);
    }

    private static (Dictionary<string, Func<JsonNode, bool>>, string[]) Schema(string platform, JsonNode config)
    {
        return platform switch
        {
            "light" => (
                new()
                {
                    ["schema"] = OneOf("json"),
                    ["command_topic"] = IsTopic,
                    ["brightness"] = IsFlag,
                    ["supported_color_modes"] = ListOf(OneOf("hs", "xy", "rgb", "rgbw", "rgbww", "color_temp")),
                    ["effect"] = IsFlag,
                    ["effect_list"] = ListOf(IsText),
                    ["transition"] = IsFlag,
                    ["flash"] = IsFlag,
                },
                ["schema", "command_topic"]),
            "select" => (new() { ["command_topic"] = IsTopic, ["options"] = ListOf(IsText) }, ["command_topic", "options"]),
            "sensor" => (
                new()
                {
                    ["device_class"] = kind => OneOf("current")(kind) && OneOf("A", "mA")(config["unit_of_measurement"]),
                    ["state_class"] = OneOf("measurement", "total", "total_increasing"),
                    ["unit_of_measurement"] = IsText,
                },
                ["state_topic"]),
            "number" => (
                new()
                {
                    ["command_topic"] = IsTopic,
                    ["min"] = min => (double)min < (double)config["max"],
                    ["max"] = max => double.IsFinite((double)max),
                    ["step"] = step => (double)step >= 0.001,
                    ["unit_of_measurement"] = IsText,
                },
                ["command_topic"]),
            "switch" => (new() { ["command_topic"] = IsTopic }, ["command_topic"]),
            "binary_sensor" => ([], ["state_topic"]),
            "event" => (new() { ["device_class"] = OneOf("button", "doorbell", "motion"), ["event_types"] = ListOf(IsText) }, ["state_topic", "event_types"]),
            _ => throw new ArgumentException($"No schema for {platform}."),
        };
    }

    private static bool Fits(JsonNode node, Dictionary<string, Func<JsonNode, bool>> keys, params string[] required)
    {
        return required.All(node.AsObject().ContainsKey) && node.AsObject().All(field => keys.TryGetValue(field.Key, out Func<JsonNode, bool> fits) && fits(field.Value));
    }

    private static bool IsText(JsonNode node) => node?.GetValueKind() == JsonValueKind.String && (string)node != "";

    private static bool IsFlag(JsonNode node) => node?.GetValueKind() is JsonValueKind.True or JsonValueKind.False;

    private static bool IsTopic(JsonNode node) => IsText(node) && !((string)node).Any(c => c is '+' or '#' || char.IsControl(c));

    private static Func<JsonNode, bool> OneOf(params string[] words) => node => words.Contains((string)node);

    private static Func<JsonNode, bool> ListOf(Func<JsonNode, bool> item) => node => node is JsonArray list && list.All(item);
}
