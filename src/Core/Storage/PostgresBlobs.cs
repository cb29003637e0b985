using Judge.Core.Blobs;
using Npgsql;

namespace Judge.Core.Storage;

/// <summary>The blobs in PostgreSQL, where all machines can reach them. Each is there whole or not at all.</summary>
internal sealed class PostgresBlobs(PostgresAddress address)
{
    private const int PartBytes = 1 << 20;

    public static RemoteBlobs At(PostgresAddress address)
    {
        var blobs = new PostgresBlobs(address);
        return new RemoteBlobs(blobs.Upload, blobs.Download, blobs.List, blobs.Delete);
    }

    public void Upload(Content content)
    {
        using var connection = address.Open();
        using (
            var known = Command(
                connection,
                """SELECT 1 FROM "BlobParts" WHERE "Hash" = $1 AND "Number" = 0""",
                content.Hash
            )
        )
            if (known.ExecuteScalar() is not null)
                return;

        using var transaction = connection.BeginTransaction();
        using (
            var limit = Command(connection, "SET LOCAL idle_in_transaction_session_timeout = '15s'")
        )
            limit.ExecuteNonQuery();
        using var source = content.OpenRead();
        var buffer = new byte[Math.Min(PartBytes, content.Length)];
        for (var number = 0; number == 0 || (long)number * PartBytes < content.Length; number++)
        {
            var length = source.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            using var insert = Command(
                connection,
                """INSERT INTO "BlobParts" ("Hash", "Number", "Bytes") VALUES ($1, $2, $3) ON CONFLICT DO NOTHING""",
                content.Hash,
                number,
                new ArraySegment<byte>(buffer, 0, length)
            );
            insert.ExecuteNonQuery();
        }
        transaction.Commit();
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

    private static NpgsqlCommand Command(
        NpgsqlConnection connection,
        string sql,
        params object[] values
    )
    {
        var command = new NpgsqlCommand(sql, connection);
        foreach (var value in values)
            command.Parameters.Add(new NpgsqlParameter { Value = value });
        return command;
    }
}
