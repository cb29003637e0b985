using Judge.Core.Backups;
using Judge.Core.Blobs;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Judge.Core.Terms;
using Judge.Operations.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Judge.Operations.Tests.Backups;

public sealed class CollectionTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    private static DateTimeOffset Later =>
        TimeProvider.System.GetUtcNow() + BlobCollector.BlobGrace + TimeSpan.FromHours(1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Only_old_blobs_that_nothing_needs_are_deleted_and_never_during_a_backup(
        bool isPostgres
    )
    {
        await using var site = await Installation.CreateAsync(
            postgres: isPostgres ? await postgres.CreateDatabaseAsync() : null
        );
        using var folder = new TemporaryFolder();
        var kept = await site.ImportAsync(
            Installation.Generated.WithTests([
                .. Enumerable.Range(2, 20).Select(number => $"secret/{number}"),
            ])
        );
        var deleted = await site.ImportAsync(
            Installation.Package.With("notes.txt", "only here"),
            "deleted"
        );
        await site.StartWorkersAsync();
        await site.UntilIdleAsync();
        await site.StopWorkersAsync();
        await site.UseAsync(
            async (DeletionOperations deletions) =>
            {
                await deletions.DeleteExerciseAsync(Actor.CommandLine(site.Course), deleted);
                return true;
            }
        );
        Task<int?> CollectAsync(DateTimeOffset now) =>
            site.ReadAsync(db => BlobCollector.CollectAsync(db, now));
        var unused = Content.FromText("only here").Hash;

        Assert.Equal(0, await CollectAsync(TimeProvider.System.GetUtcNow()));
        int? duringBackup = 0;
        await site.ReadAsync(db =>
            Backup.WriteAsync(db, folder["backup.zip"], (done, _) =>
                duringBackup =
                    done == 1
                        ? Task.Run(() => CollectAsync(Later)).GetAwaiter().GetResult()
                        : duringBackup
            )
        );
        Assert.Null(duringBackup);
        Assert.Contains(unused, site.Data.SharedBlobs.List());

        Assert.True(await CollectAsync(Later) > 0);
        Assert.DoesNotContain(unused, site.Data.SharedBlobs.List());
        Assert.False(site.Data.Blobs.Contains(unused));
        Assert.NotEmpty(Directory.GetFiles(site.Data.CachePath));
        await CollectAsync(Later + BlobCollector.CacheLifetime);
        Assert.Empty(Directory.GetFiles(site.Data.CachePath));

        await site.StartWorkersAsync();
        var submission = await site.SubmitAsync(
            await site.AddUserAsync("student"),
            kept,
            Installation.Right
        );
        await site.UntilJudgedAsync(submission);
        var result = await site.ResultOfAsync(submission);
        Assert.Equal(("AC", 23), ($"{result.Verdict}", result.Tests.Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_old_blob_that_an_upload_adds_again_is_kept(bool isPostgres)
    {
        await using var site = await Installation.CreateAsync(
            postgres: isPostgres ? await postgres.CreateDatabaseAsync() : null
        );
        Content[] files =
        [
            .. Enumerable.Range(0, 40).Select(number => Content.FromText($"{number}")),
        ];
        site.Data.SharedBlobs.AddAll(files);
        await Task.Delay(50);
        var between = TimeProvider.System.GetUtcNow();
        await Task.Delay(50);
        site.Data.SharedBlobs.Add(files[7]);

        await site.ReadAsync(db =>
            BlobCollector.CollectAsync(db, between + BlobCollector.BlobGrace)
        );

        Assert.Equal([files[7].Hash], site.Data.SharedBlobs.List());
        Assert.Equal("7"u8.ToArray(), site.Data.SharedBlobs.Get(files[7].Hash).ReadBytes());
    }
}
