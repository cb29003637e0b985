using System.IO.Compression;
using Judge.Core;
using Judge.Core.Backups;

namespace Judge.Operations.Tests.Releases;

/// <summary>
/// Each zip here that is named only by a version is a backup of <see cref="SampleData"/> as that
/// release wrote it. They are never changed or removed. To add one,
/// set WRITE_RELEASE_DATA to this folder and run these tests.
/// </summary>
public sealed class ReleasedDataTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Releases");

    public static TheoryData<string> Releases =>
        [
            .. Directory
                .GetFiles(Folder, "*.zip")
                .Select(path => Path.GetFileName(path))
                .Except([ReleasedGradesTests.Backup]),
        ];

    [Fact]
    public async Task This_release_has_left_its_data()
    {
        var name = $"{Release.Version}.zip";
        var target = Environment.GetEnvironmentVariable("WRITE_RELEASE_DATA");
        if (target is not null)
        {
            await using var site = await Installation.CreateAsync();
            await SampleData.FillAsync(site);
            await site.ReadAsync(db => Backup.WriteAsync(db, Path.Combine(target, name)));
        }
        Assert.True(
            File.Exists(Path.Combine(target ?? Folder, name)),
            $"{name} is missing; see the top of this file."
        );
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task Its_data_folder_is_served(string release)
    {
        // Unpacked, a backup is a data folder of its release.
        await using var site = await Installation.OpenAsync(null, data =>
            ZipFile.ExtractToDirectoryAsync(Path.Combine(Folder, release), data.Path)
        );
        await AssertServedAsync(site);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task Its_backup_is_restored_into_PostgreSQL_and_served(string release)
    {
        await using var site = await Installation.RestoreAsync(
            Path.Combine(Folder, release),
            await postgres.CreateDatabaseAsync()
        );
        await AssertServedAsync(site);
    }

    private static async Task AssertServedAsync(Installation site)
    {
        Assert.NotEmpty(await site.ReadAsync(Backups.Contents.ReadAsync));
        await using var server = await SiteProcess.StartAsync(site);
        using var student = server.ClientOf(null);
        await SiteProcess.SignInAsync(student, "student");
        await site.UntilIdleAsync();

        Assert.Equal(
            SampleData.Code,
            (await student.GetStringAsync("/courses/course/submissions/1/source")).TrimEnd()
        );
        Assert.Equal(
            [Verdict.AC, Verdict.WA, Verdict.AC],
            (await Task.WhenAll(Enumerable.Range(1, 3).Select(site.ResultOfAsync))).Select(result =>
                result.Verdict
            )
        );
        // 7.25 set by a tutor, and a third of 10 for the written answer.
        Assert.Contains("10.58", await student.GetStringAsync("/courses/course/scoreboard"));
        Assert.Contains(
            "A third.",
            await student.GetStringAsync("/courses/course/problems/why/answer")
        );
        Assert.Equal(
            SampleData.Deadline,
            await site.ReadAsync(db => db.Sheets.Select(sheet => sheet.Deadline).SingleAsync())
        );
    }
}
