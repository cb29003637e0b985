using Judge.Core.Accounts;
using Judge.Core.Backups;
using Judge.Core.Configuration;
using Judge.Core.Lti;
using Judge.Core.Storage;
using Judge.Core.Tests.Courses;
using Judge.Tests;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Core.Tests.Configuration;

public class SecretTests
{
    [Fact]
    public async Task Secrets_and_keys_are_not_readable_in_the_database_and_survive_backup_and_restore()
    {
        await using var course = await StoredCourse.CreateAsync();
        await course
            .Get<SettingOperations>()
            .SaveAsync(
                "oidc",
                setting =>
                    setting.IsRequired ? "https://idp.example"
                    : setting.Kind == SettingKind.Secret ? "the secret"
                    : "",
                "https://judge.example"
            );
        var key = (await course.Get<SiteKeys>().LoadAsync(SiteKeys.Lti))[0].Thumbprint;
        Assert.DoesNotContain(await course.Db.StoredSettings.ToListAsync(), row =>
            row.Value.Contains("the secret") || row.Value.Contains("PRIVATE")
        );
        using var folder = new TemporaryFolder();
        await Backup.WriteAsync(course.Db, folder["backup.zip"]);

        var services = new ServiceCollection().AddStorage(new DataFolder(folder["restored"]));
        services.AddAccounts();
        await using var restored = services.BuildServiceProvider();
        await Restoration.RestoreAsync(
            restored.GetRequiredService<JudgeDb>(),
            folder["backup.zip"]
        );

        Assert.Equal(
            "the secret",
            (await restored.GetRequiredService<SettingOperations>().LoadAsync())[
                KnownSettings.OidcSecret
            ]
        );
        Assert.Equal(
            key,
            (await restored.GetRequiredService<SiteKeys>().LoadAsync(SiteKeys.Lti))[0].Thumbprint
        );
    }

    [Fact]
    public async Task A_ticket_works_only_unchanged_unexpired_and_for_its_purpose()
    {
        await using var course = await StoredCourse.CreateAsync();
        var (secrets, key) = (course.Get<SecretBox>(), new RegistrationKey(1, "nonce"));
        var ticket = secrets.MakeTicket(key, TimeSpan.FromSeconds(1));

        Assert.Equal(key, secrets.ReadTicket<RegistrationKey>(ticket));
        Assert.Null(secrets.ReadTicket<LaunchState>(ticket));
        Assert.All([secrets.MakeTicket(key, TimeSpan.Zero), ticket[4..], "é", "", null], text =>
            Assert.Null(secrets.ReadTicket<RegistrationKey>(text))
        );
    }
}
