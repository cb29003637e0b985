using System.IO.Compression;
using Judge.Core.Marking;
using Judge.Core.Storage;

namespace Judge.Operations.Tests.Releases;

/// <summary>
/// The backup was filled through the pages of release 1.0.0 (commit da77bca), with three made-up students.
/// It has late work, an extension, overrides, and marks from before and after an edit of their rubric.
/// </summary>
public sealed class ReleasedGradesTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    public const string Backup = "1.0.0-graded.zip";

    /// <summary>As that release exported them.</summary>
    private static readonly string[] Grades =
    [
        "Name,Username,Student number,E-mail,Total (23.5),"
            + "Late sheet (13.5),Double (7.5),Proof (6),Open sheet (10),Essay (10)",
        "Student A,student-a,,,17.55,8.55,5.25,3.3,9,9",
        "Student B,student-b,,,11.25,11.25,7.5,3.75,0,0",
        "Student C,student-c,,,7.69,2.13,2.13,0,5.56,5.56",
    ];

    private static readonly string BackupPath = Path.Combine(
        AppContext.BaseDirectory,
        "Releases",
        Backup
    );

    [Fact]
    public async Task Its_data_folder_is_upgraded_with_the_same_grades()
    {
        await using var site = await Installation.OpenAsync(null, data =>
            ZipFile.ExtractToDirectoryAsync(BackupPath, data.Path)
        );
        await AssertSameGradesAsync(site);
    }

    [Fact]
    public async Task It_is_restored_into_PostgreSQL_with_the_same_grades()
    {
        await using var site = await Installation.RestoreAsync(
            BackupPath,
            await postgres.CreateDatabaseAsync()
        );
        await AssertSameGradesAsync(site);
    }

    [Fact]
    public async Task Its_PostgreSQL_database_is_upgraded_with_the_same_grades()
    {
        // A restore migrates the SQLite file first, so it does not run PostgreSQL's migrations on any rows.
        using var unpacked = new TemporaryFolder();
        await ZipFile.ExtractToDirectoryAsync(BackupPath, unpacked.Path);
        var address = await postgres.CreateDatabaseAsync();
        await using var site = await Installation.OpenAsync(address, async data =>
        {
            await using var released = new PostgresDb(
                new DbContextOptionsBuilder().UseNpgsql(address.ConnectionString).Options,
                new ChangeFeed()
            );
            await released.MigrateAloneAsync("PracticeEditorials");
            foreach (var blob in Directory.GetFiles(unpacked["blobs"]))
                await released.Database.ExecuteSqlAsync(
                    $"""INSERT INTO "BlobParts" VALUES ({Path.GetFileName(blob)}, 0, {File.ReadAllBytes(blob)})"""
                );
            using var tables = new Core.Backups.TableCopier(unpacked["judge.db"], address);
            tables.CopyToPostgres();
        });
        await AssertSameGradesAsync(site);
    }

    private static async Task AssertSameGradesAsync(Installation site)
    {
        // Student A was marked before a first line was inserted and the last one removed.
        var answers = await site.ReadAsync(db =>
            db.Answers.Include(answer => answer.Exercise)
                .Where(answer => answer.Share != null)
                .OrderBy(answer => answer.Id)
                .ToListAsync()
        );
        Assert.Equal(
            ["- 2 0.25", "3 0", "1 1.5 0", "1 1.5"],
            answers.Select(answer =>
                string.Join(
                    ' ',
                    answer.Exercise.Written!.Rubric.Select(criterion =>
                        answer.Marks!.For(criterion) is { } mark ? $"{mark.Points}" : "-"
                    )
                )
            )
        );
        Assert.Equal("2.75 of 3.5", answers[0].DescribeMark());
        Assert.Equal("States the \"claim\" \\ größer", answers[0].Marks![0].Criterion.Text);

        await using var server = await SiteProcess.StartAsync(site);
        using var tutor = server.ClientOf(null);
        await SiteProcess.SignInAsync(tutor, "tutor");
        var exported = await tutor.GetStringAsync("/courses/graded/export/grades.csv");
        Assert.Equal(Grades, exported.Trim().Split("\r\n"));
    }
}
