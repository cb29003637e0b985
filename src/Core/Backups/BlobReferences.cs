using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Blobs;

namespace Judge.Core.Backups;

/// <summary>
/// The blobs that a database needs: those whose hash appears in any row, and those that such a blob
/// lists in turn, as a manifest does. Caches of compiled programs are not among them.
/// </summary>
internal sealed partial class BlobReferences
{
    private readonly HashSet<string> _stored;

    public BlobReferences(string databasePath, BlobStore blobs)
    {
        _stored = blobs.List();
        using var database = new SqliteFile(databasePath);
        foreach (var table in database.Tables)
        {
            using var select = database.Command($"SELECT * FROM {SqliteFile.Quote(table)}");
            using var rows = select.ExecuteReader();
            for (; rows.Read(); Rows++)
            for (var column = 0; column < rows.FieldCount; column++)
                if (rows.GetValue(column) is string text)
                    Collect(text);
        }
        foreach (var hash in Hashes.ToList())
            if (
                blobs.Get(hash) is var named
                && named.ReadBytes(atMost: 1) is [(byte)'{' or (byte)'[']
            )
                Collect(Encoding.UTF8.GetString(named.ReadBytes()));
    }

    public SortedSet<string> Hashes { get; } = new(StringComparer.Ordinal);

    public long Rows { get; }

    public static IEnumerable<string> HashesIn(string text) =>
        Hash().Matches(text).Select(match => match.Value);

    private void Collect(string text) => Hashes.UnionWith(HashesIn(text).Where(_stored.Contains));

    [GeneratedRegex("(?<![0-9a-f])[0-9a-f]{64}(?![0-9a-f])")]
    private static partial Regex Hash();
}
