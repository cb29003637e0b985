using System.Reflection;
using Judge.Core;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Operations.Tests.Backups;

public sealed class UpgradeTests
{
    [Fact]
    public async Task A_later_release_backs_up_before_it_migrates_and_this_one_then_refuses_the_folder()
    {
        await using var site = await Installation.CreateAsync(slots: 0);
        await site.AddUserAsync("student");
        // What a process leaves behind that is killed while it migrates.
        await site.ReadAsync(db =>
            db.Database.ExecuteSqlRawAsync(
                "INSERT INTO __EFMigrationsLock VALUES (1, '2020-01-01')"
            )
        );

        await using (var later = OpenAsLaterRelease(site.Data))
            await later.UpgradeAsync().WaitAsync(Eventually.Limit);

        Assert.Equal(0, await site.ReadAsync(db => db.Users.CountAsync()));
        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            site.ReadAsync(db => db.TryJoinAsync())
        );
        Assert.Contains("newer release", refusal.Message);
        await using var before = await Installation.RestoreAsync(
            Directory.GetFiles(Path.Combine(site.Data.Path, "backups")).Single()
        );
        Assert.Equal(
            "student",
            await before.ReadAsync(db => db.Users.Select(user => user.UserName).SingleAsync())
        );
    }

    [Fact]
    public void Both_databases_have_the_same_migrations_and_they_match_the_model()
    {
        using var sqlite = new SqliteDb(
            new DbContextOptionsBuilder().UseSqlite().Options,
            new ChangeFeed()
        );
        using var postgres = new PostgresDb(
            new DbContextOptionsBuilder().UseNpgsql().Options,
            new ChangeFeed()
        );

        Assert.Equal(sqlite.Database.GetMigrations(), postgres.Database.GetMigrations());
        Assert.False(sqlite.Database.HasPendingModelChanges(), "Run scripts/add-migration.");
        Assert.False(postgres.Database.HasPendingModelChanges(), "Run scripts/add-migration.");
    }

    [Fact]
    public void Every_column_is_of_a_type_that_backups_carry_between_the_databases()
    {
        using var postgres = new PostgresDb(
            new DbContextOptionsBuilder().UseNpgsql().Options,
            new ChangeFeed()
        );

        Assert.All(
            postgres.Model.GetRelationalModel().Tables.SelectMany(table => table.Columns),
            column =>
            {
                Assert.Matches(
                    @"^(boolean|smallint|integer|bigint|real|double precision|numeric|text|"
                        + @"character varying\(\d+\)|uuid|interval|bytea|timestamp with time zone)$",
                    column.StoreType
                );
                Assert.NotEqual(typeof(DateTime), column.ProviderClrType);
            }
        );
    }

    private static SqliteDb OpenAsLaterRelease(DataFolder data) =>
        new(
            SqliteDb
                .Configure(new DbContextOptionsBuilder(), data.SqlitePath)
                .UseApplicationServiceProvider(
                    new ServiceCollection().AddSingleton(data).BuildServiceProvider()
                )
                .ReplaceService<IMigrationsAssembly, LaterMigrations>()
                .Options,
            new ChangeFeed()
        );

    /// <summary>This release's migrations, and one more that goes badly wrong.</summary>
    private sealed class LaterMigrations : IMigrationsAssembly
    {
        private readonly IMigrationsAssembly _present = SqliteDb
            .OpenOnce("unused")
            .GetService<IMigrationsAssembly>();

        public IReadOnlyDictionary<string, TypeInfo> Migrations =>
            new Dictionary<string, TypeInfo>(_present.Migrations)
            {
                [LoseUsers.Id] = typeof(LoseUsers).GetTypeInfo(),
            };

        public ModelSnapshot? ModelSnapshot => _present.ModelSnapshot;

        public Assembly Assembly => _present.Assembly;

        public string? FindMigrationId(string nameOrId) => _present.FindMigrationId(nameOrId);

        public Migration CreateMigration(TypeInfo migrationClass, string activeProvider) =>
            _present.CreateMigration(migrationClass, activeProvider);
    }

    [Migration(Id)]
    private sealed class LoseUsers : Migration
    {
        public const string Id = "99990101000000_LoseUsers";

        protected override void Up(MigrationBuilder migrationBuilder) =>
            migrationBuilder.Sql("DELETE FROM AspNetUsers");
    }
}
