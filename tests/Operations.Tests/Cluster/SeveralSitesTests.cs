using System.Net;
using System.Text.RegularExpressions;
using Judge.Core.Configuration;
using Judge.Operations.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Judge.Operations.Tests.Cluster;

public sealed class SeveralSitesTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task Two_sites_share_sign_ins_forms_limits_and_updates_and_one_does_the_background_work()
    {
        await using var site = await Installation.CreateAsync(
            postgres: await postgres.CreateDatabaseAsync()
        );
        await using var other = await Installation.OpenAsync(site.Data.Postgres, _ =>
            Task.CompletedTask
        );
        await site.ImportAsync();
        var token = await site.EnrolAsync("student");
        await using var first = await SiteProcess.StartAsync(site, "--slots", "0");
        Task<List<int>> HoldersAsync() =>
            site.ReadAsync(db =>
                db.Database.SqlQuery<int>(
                        $"""
SELECT pid FROM pg_locks JOIN pg_database ON database = pg_database.oid
WHERE datname = current_database() AND objid = hashtext('judge-background')::oid
"""
                    )
                    .ToListAsync()
            );
        await Eventually.TrueAsync(
            async () => await HoldersAsync() is [_],
            "the first site does the background work"
        );
        var holder = (await HoldersAsync())[0];
        await using var second = await SiteProcess.StartAsync(other, "--slots", "0");
        using var firstApi = first.ClientOf(token);
        using var secondApi = second.ClientOf(token);

        var id = await firstApi.SubmitAsync(Installation.Right);
        Assert.Contains(
            "No worker",
            (string?)
                (await secondApi.ReadAsync("/health/judging", HttpStatusCode.ServiceUnavailable))[
                    "detail"
                ]
        );
        await secondApi.ReadAsync("/health");
        var accepted = 1;
        while (
            accepted < 120
            && (
                await (accepted % 2 == 0 ? firstApi : secondApi).PostCodeAsync(Installation.Right)
            ).IsSuccessStatusCode
        )
            accepted++;
        Assert.InRange(accepted, 60, 90);
        await site.ReadAsync(db =>
            db.Submissions.Where(submission => submission.Id != id).ExecuteDeleteAsync()
        );

        // A browser sends its cookies to every port of a host.
        using var browser = first.ClientOf(null);
        await SiteProcess.SignInAsync(browser, "student");
        var page = await browser.GetStringAsync($"/courses/course/submissions/{id}");
        using var update = new HttpRequestMessage(
            HttpMethod.Get,
            $"{second.Address}/courses/course/submissions/{id}"
        )
        {
            Headers =
            {
                {
                    "Judge-Live",
                    WebUtility.HtmlDecode(Regex.Match(page, "data-wait=\"([^\"]+)").Groups[1].Value)
                },
            },
        };
        var form = SiteProcess.FieldsOf(await browser.GetStringAsync("/account"));
        Assert.Equal([holder], await HoldersAsync());
        var secret = new SecretBox(site.Data, TimeProvider.System).Encrypt("test", "shared");
        await first.Process.KillAsync();

        await site.StartWorkersAsync();
        await site.UntilJudgedAsync(id);
        Assert.Contains(
            "Accepted",
            await (await browser.SendAsync(update)).Content.ReadAsStringAsync()
        );
        (form["_handler"], form["name"]) = ("rename", "Renamed");
        await browser.PostAsync($"{second.Address}/account", new FormUrlEncodedContent(form));
        Assert.Equal("Renamed", (await site.UserAsync("student")).DisplayName);
        Assert.Equal(
            "shared",
            new SecretBox(other.Data, TimeProvider.System).Decrypt("test", secret)
        );
        await secondApi.ReadAsync("/health/judging");
        await Eventually.TrueAsync(
            async () => await HoldersAsync() is [var next] && next != holder,
            "the second site takes over"
        );
    }
}
