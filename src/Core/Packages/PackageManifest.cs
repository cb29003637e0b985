using System.Text.Json;
using System.Text.Json.Serialization;
using Judge.Core.Blobs;

namespace Judge.Core.Packages;

/// <summary>A package as stored: JSON that maps each path to a blob.</summary>
public static partial class PackageManifest
{
    /// <summary>Adds the files to the store. The same files always give the same text.</summary>
    public static string Store(PackageFiles files, BlobStore blobs)
    {
        blobs.AddAll(files.Select(file => file.Value));
        return JsonSerializer.Serialize(
            files.ToDictionary(
                file => file.Key,
                file => new Entry(file.Value.Hash, file.Value.Length)
            ),
            Json.Default.DictionaryStringEntry
        );
    }

    public static PackageFiles Open(string manifest, BlobStore blobs) =>
        new(
            JsonSerializer
                .Deserialize(manifest, Json.Default.DictionaryStringEntry)!
                .Select(file =>
                    KeyValuePair.Create(file.Key, blobs.Get(file.Value.Hash, file.Value.Length))
                )
        );

    private sealed record Entry(string Hash, long Length);

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
    [JsonSerializable(typeof(Dictionary<string, Entry>))]
    private sealed partial class Json : JsonSerializerContext;
}
