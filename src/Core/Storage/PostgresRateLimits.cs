using Npgsql;

namespace Judge.Core.Storage;

/// <summary>Rate limits that all sites share. A row says when its whole burst is allowed again.</summary>
internal sealed class PostgresRateLimits(PostgresAddress address)
{
    public bool TryTake(string key, int burst, TimeSpan pause)
    {
        using var connection = address.Open();
        using var take = new NpgsqlCommand(
            """
INSERT INTO "RateLimits" AS old ("Key", "RestedAt") VALUES (@key, now() + @pause)
ON CONFLICT ("Key") DO UPDATE SET "RestedAt" = greatest(old."RestedAt", now()) + @pause
WHERE old."RestedAt" <= now() + @credit
""",
            connection
        );
        take.Parameters.AddWithValue("key", key);
        take.Parameters.AddWithValue("pause", pause);
        take.Parameters.AddWithValue("credit", pause * (burst - 1));
        return take.ExecuteNonQuery() == 1;
    }

    public void RemoveRested()
    {
        using var connection = address.Open();
        using var delete = new NpgsqlCommand(
            """DELETE FROM "RateLimits" WHERE "RestedAt" < now()""",
            connection
        );
        delete.ExecuteNonQuery();
    }
}
