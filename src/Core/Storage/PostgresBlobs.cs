using Judge.Core.Blobs;
using Npgsql;

namespace Judge.Core.Storage;

/// <summary>The blobs in PostgreSQL, where all machines can reach them. Each is there whole or not at all.</summary>
internal sealed class PostgresBlobs(PostgresAddress address)
{
    private const int PartBytes = 1 << 20;
    private const string CollectionLock = "hashtext('judge-blobs')";

    public static RemoteBlobs At(PostgresAddress address)
    {
        var blobs = new PostgresBlobs(address);
        return new RemoteBlobs(blobs.Upload, blobs.Download, blobs.List, blobs.Delete);
    }

    public void Upload(IEnumerable<Content> contents)
    {
        using var connection = address.Open();
        using var transaction = connection.BeginTransaction();
        Execute(connection, "SET LOCAL idle_in_transaction_session_timeout = '15s'");
        // In one order for all, so that two uploads of the same files cannot wait for each other.
        foreach (var content in contents.OrderBy(content => content.Hash, StringComparer.Ordinal))
        {
            if (
                Execute(
                    connection,
                    """UPDATE "BlobParts" SET "AddedAt" = now() WHERE "Hash" = $1 AND "Number" = 0""",
                    content.Hash
                ) == 0
            )
                Insert(connection, content);
        }
        transaction.Commit();
    }

    /// <summary>No blob is collected until the result is disposed.</summary>
    public IDisposable Protect()
    {
        var connection = address.Open();
        connection.BeginTransaction();
        Execute(connection, $"SELECT pg_advisory_xact_lock_shared({CollectionLock})");
        return connection;
    }

    /// <inheritdoc cref="BlobStore.TryCollect" />
    public int? TryCollect(DateTimeOffset addedBefore, IReadOnlySet<string> needed)
    {
        using var connection = address.Open();
        using var transaction = connection.BeginTransaction();
        using (
            var take = Command(connection, $"SELECT pg_try_advisory_xact_lock({CollectionLock})")
        )
            if (take.ExecuteScalar() is false)
                return null;
        // An upload locks and renews the first part. One that comes too late for that stores the blob again.
        using var delete = Command(
            connection,
            """
WITH unused AS (
  SELECT "Hash" FROM "BlobParts" WHERE "Number" = 0 AND "AddedAt" < $1 AND "Hash" = ANY($2)
  FOR UPDATE SKIP LOCKED
), deleted AS (DELETE FROM "BlobParts" WHERE "Hash" IN (SELECT * FROM unused))
SELECT count(*)::int FROM unused
""",
            addedBefore.UtcDateTime,
            List().Where(hash => !needed.Contains(hash)).ToArray()
        );
        var count = (int)delete.ExecuteScalar()!;
        transaction.Commit();
        return count;
    }

    public void Download(string hash, Stream target)
    {
        using var connection = address.Open();
        using var select = Command(
            connection,
            """SELECT "Bytes" FROM "BlobParts" WHERE "Hash" = $1 ORDER BY "Number" """,
            hash
        );
        using var parts = select.ExecuteReader(System.Data.CommandBehavior.SequentialAccess);
        if (!parts.HasRows)
            throw new FileNotFoundException($"The database has no blob {hash}.");
        while (parts.Read())
        {
            using var part = parts.GetStream(0);
            part.CopyTo(target);
        }
    }

    public void Delete(string hash)
    {
        using var connection = address.Open();
        using var delete = Command(
            connection,
            """DELETE FROM "BlobParts" WHERE "Hash" = $1""",
            hash
        );
        delete.ExecuteNonQuery();
    }

    public List<string> List()
    {
        using var connection = address.Open();
        using var select = Command(
            connection,
            """SELECT "Hash" FROM "BlobParts" WHERE "Number" = 0"""
        );
        using var rows = select.ExecuteReader();
        var hashes = new List<string>();
        while (rows.Read())
            hashes.Add(rows.GetString(0));
        return hashes;
    }

    private static void Insert(NpgsqlConnection connection, Content content)
    {
        using var source = content.OpenRead();
        var buffer = new byte[Math.Min(PartBytes, content.Length)];
        for (var number = 0; number == 0 || (long)number * PartBytes < content.Length; number++)
        {
            var length = source.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            Execute(
                connection,
                """
INSERT INTO "BlobParts" ("Hash", "Number", "Bytes", "AddedAt") VALUES ($1, $2, $3, now())
ON CONFLICT DO NOTHING
""",
                content.Hash,
                number,
                new ArraySegment<byte>(buffer, 0, length)
            );
        }
    }

    private static int Execute(NpgsqlConnection connection, string sql, params object[] values)
    {
        using var command = Command(connection, sql, values);
        return command.ExecuteNonQuery();
    }

    private static NpgsqlCommand Command(
        NpgsqlConnection connection,
        string sql,
        params object[] values
    )
    {
        // A statement may wait for another upload of the same files.
        var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 600 };
        foreach (var value in values)
            command.Parameters.Add(new NpgsqlParameter { Value = value });
        return command;
    }
}
