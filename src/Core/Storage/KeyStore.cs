using Judge.Core.Blobs;
using Npgsql;

namespace Judge.Core.Storage;

/// <summary>
/// The installation's keys, by name. They are files in the data folder. With PostgreSQL the database has them too,
/// so that all sites use the same, and there the first key of a name stays.
/// </summary>
internal static class KeyStore
{
    public static Dictionary<string, string> ReadAll(DataFolder data)
    {
        var own = Directory
            .GetFiles(data.KeysPath)
            .Where(path => !Path.GetFileName(path).StartsWith('.'))
            .ToDictionary(path => Path.GetFileName(path), path => File.ReadAllText(path).Trim());
        if (data.Postgres is not { } postgres)
            return own;
        using var connection = postgres.Open();
        using var exchange = new NpgsqlCommand(
            """
INSERT INTO "Secrets" ("Name", "Value") SELECT * FROM unnest(@names, @keys) ON CONFLICT DO NOTHING;
SELECT "Name", "Value" FROM "Secrets"
""",
            connection
        );
        exchange.Parameters.AddWithValue("names", own.Keys.ToArray());
        exchange.Parameters.AddWithValue("keys", own.Values.ToArray());
        using var rows = exchange.ExecuteReader();
        while (rows.Read())
            own[rows.GetString(0)] = rows.GetString(1);
        return own;
    }

    public static string GetOrAdd(DataFolder data, string name, Func<string> create)
    {
        if (ReadAll(data).TryGetValue(name, out var key))
            return key;
        DurableFile.CreateUnlessPresent(Path.Combine(data.KeysPath, name), create());
        return ReadAll(data)[name];
    }
}
