using System.Net.Http.Headers;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Judge.Core.Remote;

/// <summary>Reads JSON from other systems. What is absent or of the wrong kind reads as nothing.</summary>
internal static class RemoteJson
{
    /// <param name="what">How a refusal names it, such as "The roster".</param>
    public static JsonElement Parse(string text, string what)
    {
        try
        {
            return JsonSerializer.Deserialize<JsonElement>(text);
        }
        catch (JsonException)
        {
            throw new RemoteException($"{what} is not JSON. Check its address.");
        }
    }

    public static JsonElement Part(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var part)
            ? part
            : default;

    /// <summary>Numbers count as text, because some platforms send IDs as numbers.</summary>
    public static string? Text(this JsonElement json, string name) => AsText(json.Part(name));

    public static List<JsonElement> Items(this JsonElement json) =>
        json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [];

    public static List<string> Texts(this JsonElement json, string name) =>
        json.Text(name) is { } single
            ? [single]
            : [.. json.Part(name).Items().Select(AsText).OfType<string>()];

    public static StringContent ToBody(this JsonNode json, string type) =>
        new(json.ToJsonString(), new MediaTypeHeaderValue(type));

    private static string? AsText(JsonElement json) =>
        json.ValueKind is JsonValueKind.String or JsonValueKind.Number
        && $"{json}" is { Length: > 0 } text
            ? text
            : null;
}
