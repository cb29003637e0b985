using System.Text.Json;
using System.Text.Json.Serialization;
using Judge.Core.Blobs;

namespace Judge.Worker.Caching;

/// <summary>Values by key, in one JSON file. Losing it only costs time, so a damaged file counts as empty.</summary>
internal sealed class CacheFile<T>(string path, bool startsEmpty)
    where T : class
{
    private static readonly JsonSerializerOptions Json = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly Lock _lock = new();
    private readonly Dictionary<string, T> _entries = startsEmpty ? [] : Load(path);
    private readonly HashSet<string> _used = [];
    private bool _isChanged;

    public T? Find(string key)
    {
        lock (_lock)
            return _entries.GetValueOrDefault(key);
    }

    /// <returns>Whether this is the entry's first use since the file was loaded.</returns>
    public bool MarkUsed(string key)
    {
        lock (_lock)
            return _used.Add(key);
    }

    public void Set(string key, T value)
    {
        lock (_lock)
        {
            (_entries[key], _isChanged) = (value, true);
            _used.Add(key);
        }
    }

    public void Save()
    {
        lock (_lock)
        {
            if (!_isChanged)
                return;
            using var draft = DurableFile.CreateDraft(Path.GetDirectoryName(path)!);
            JsonSerializer.Serialize(draft, _entries, Json);
            File.Move(draft.Name, path, overwrite: true);
            _isChanged = false;
        }
    }

    private static Dictionary<string, T> Load(string path)
    {
        try
        {
            return File.Exists(path)
                ? JsonSerializer.Deserialize<Dictionary<string, T>>(File.ReadAllBytes(path), Json)
                    ?? []
                : [];
        }
        catch (JsonException)
        {
            return [];
        }
    }
}
