using Judge.Core.Backups;
using Judge.Operations.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Judge.Operations.Tests.Backups;

public sealed class ScheduleTests
{
    private static readonly DateTimeOffset Start = new(2031, 5, 1, 3, 0, 0, TimeSpan.Zero);

    [Fact]
    public async Task One_backup_a_day_replaces_the_oldest_and_a_failure_deletes_none()
    {
        await using var site = await Installation.CreateAsync();
        using var folder = new TemporaryFolder();
        var exercise = await site.ImportAsync();
        await File.WriteAllTextAsync(folder["judge-by-hand.zip"], "");
        Task<BackupAttempt?> RunAsync(int hours) =>
            site.ReadAsync(db =>
                new BackupSchedule(folder.Path, Keep: 2).RunIfDueAsync(
                    db,
                    Start.AddHours(hours),
                    CancellationToken.None
                )
            );
        IEnumerable<string?> Zips() =>
            Directory.GetFiles(folder.Path, "*.zip").Select(Path.GetFileName).Order();
        string[] expected =
        [
            "judge-by-hand.zip",
            "judge-daily-2031-05-02-030000.zip",
            "judge-daily-2031-05-03-030000.zip",
        ];

        Assert.True((await RunAsync(0))!.IsChecked);
        Assert.Null(await RunAsync(5));
        await RunAsync(24);
        await RunAsync(48);
        Assert.Equal(expected, Zips());

        await File.WriteAllTextAsync(
            site.Data.Blobs.PathOf((await site.OpenAsync(exercise)).Files["problem.yaml"].Hash),
            "decayed"
        );
        Assert.Contains("is damaged", (await RunAsync(72))!.Error);
        Assert.Equal(expected, Zips());
        Assert.Equal(
            Start.AddHours(48),
            await site.ReadAsync(db =>
                BackupAttempt.NewestGood(db).Select(attempt => attempt.At).SingleAsync()
            )
        );
    }

    [Fact]
    public async Task The_site_backs_up_by_itself_and_warns_once_that_is_long_ago()
    {
        await using var site = await Installation.CreateAsync();
        using var folder = new TemporaryFolder();
        var token = await site.EnrolAsync("admin", isAdmin: true);
        await using var server = await SiteProcess.StartAsync(site, "--backups", folder.Path);
        using var browser = server.ClientOf(null);
        using var scraper = server.ClientOf(token);
        await SiteProcess.SignInAsync(browser, "admin");

        await Eventually.TrueAsync(
            async () =>
                (await browser.GetStringAsync("/admin/operations")).Contains("restored as a trial"),
            "a backup is checked"
        );
        Assert.DoesNotContain("is old", await browser.GetStringAsync("/admin/operations"));
        var longAgo = TimeProvider.System.GetUtcNow().AddDays(-3);
        await site.ReadAsync(db =>
            db.Backups.ExecuteUpdateAsync(set => set.SetProperty(attempt => attempt.At, longAgo))
        );

        Assert.Contains("is old", await browser.GetStringAsync("/admin/operations"));
        Assert.Matches(
            @"judge_backup_age_seconds\S* 259\d{3}",
            await scraper.GetStringAsync("/metrics")
        );
        await using var restored = await Installation.RestoreAsync(
            Assert.Single(Directory.GetFiles(folder.Path))
        );
        Assert.Equal("Name of admin", (await restored.UserAsync("admin")).DisplayName);
    }
}
