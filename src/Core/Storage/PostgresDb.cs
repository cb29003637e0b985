using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Judge.Core.Storage;

/// <summary>Also holds what workers on other machines cannot read from the site's data folder.</summary>
internal sealed class PostgresDb(DbContextOptions options, ChangeFeed changes)
    : JudgeDb(options, changes)
{
    /// <summary>PostgreSQL's text cannot hold a zero character.</summary>
    public static string Storable(string text) => text.Replace('\0', '\uFFFD');

    /// <summary>Stores the seed unless the installation has one, and returns the stored seed.</summary>
    public async Task<string> AgreeOnSeedAsync(string own)
    {
        await Database.ExecuteSqlAsync(
            $"""INSERT INTO "Secrets" ("Name", "Value") VALUES ({Secret.Seed}, {own}) ON CONFLICT DO NOTHING"""
        );
        return await Set<Secret>()
            .Where(secret => secret.Name == Secret.Seed)
            .Select(secret => secret.Value)
            .SingleAsync();
    }

    public Task ForgetSeedAsync() => Set<Secret>().ExecuteDeleteAsync();

    /// <summary>
    /// One lock lets only one transaction run at a time, as in SQLite, so the same code is right on both.
    /// A process that freezes while it holds the lock is disconnected.
    /// </summary>
    private protected override Task TakeWriteLockAsync() =>
        Database.ExecuteSqlRawAsync(
            "SET LOCAL idle_in_transaction_session_timeout = '15s'; SELECT pg_advisory_xact_lock(hashtext('judge'))"
        );

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<Secret>().ToTable("Secrets").HasKey(secret => secret.Name);
        builder
            .Entity<BlobPart>()
            .ToTable("BlobParts")
            .HasKey(part => new { part.Hash, part.Number });
        builder.Entity<RateLimitRow>().ToTable("RateLimits").IsUnlogged().HasKey(row => row.Key);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<DateTimeOffset>().HaveConversion<InUtc>();
        configurationBuilder.Properties<string>().HaveConversion<WithoutZero>();
    }

    private sealed class WithoutZero()
        : ValueConverter<string, string>(text => Storable(text), text => text);

    /// <summary>Npgsql refuses a moment with any other offset.</summary>
    private sealed class InUtc()
        : ValueConverter<DateTimeOffset, DateTimeOffset>(
            moment => moment.ToUniversalTime(),
            moment => moment
        );

    internal sealed record Secret(string Name, string Value)
    {
        public const string Seed = "test-seed";
    }

    /// <summary>Read and written by <see cref="PostgresBlobs"/>.</summary>
    internal sealed record BlobPart(string Hash, int Number, byte[] Bytes, DateTimeOffset AddedAt);

    /// <summary>Read and written by <see cref="PostgresRateLimits"/>.</summary>
    internal sealed record RateLimitRow(string Key, DateTimeOffset RestedAt);
}
