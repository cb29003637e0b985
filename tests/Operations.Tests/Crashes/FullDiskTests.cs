using System.Net;
using System.Text.RegularExpressions;
using Judge.Core.Courses;

namespace Judge.Operations.Tests.Crashes;

public sealed class FullDiskTests
{
    [Theory]
    [InlineData("data")]
    [InlineData("tmp")]
    public async Task A_full_disk_delays_verdicts_and_refuses_what_it_cannot_store_but_changes_none(
        string which
    )
    {
        await using var site = await Installation.CreateAsync();
        await site.ImportAsync(Installation.LongLimit);
        var token = await site.EnrolAsync("tutor", Role.Tutor);
        await site.ReadAsync(db =>
            db.Database.ExecuteSqlRawAsync("PRAGMA wal_checkpoint(TRUNCATE)")
        );
        var folder = which == "data" ? site.Data.Path : site.TemporaryPath;
        // Only this site sees the small file system that covers the folder.
        await using var server = new SiteProcess(
            site,
            ["--slots", "2"],
            wrapper:
            [
                "bwrap",
                "--dev-bind",
                "/",
                "/",
                "--bind",
                folder,
                "/mnt",
                "--size",
                $"{300 << 20}",
                "--tmpfs",
                folder,
                "sh",
                "-c",
                $"cp -r /mnt/. '{folder}' && echo $$ && exec \"$@\"",
                "sh",
            ]
        );
        await server.UntilServingAsync();
        var inner = server.Process.Output.Split('\n')[0];
        try
        {
            await FillAndFreeAsync(
                server,
                token,
                $"/proc/{inner}/root{folder}/filler",
                isData: which == "data"
            );
        }
        finally
        {
            await Shell.RunAsync("kill", inner);
            await server.Process.ExitAsync();
        }
    }

    private static Task<string> FillAsync(string filler) =>
        Shell.RunAsync("sh", "-c", $"head -c 400M /dev/zero >>'{filler}' || true");

    private static async Task FillAndFreeAsync(
        SiteProcess server,
        string token,
        string filler,
        bool isData
    )
    {
        using var tutor = server.ClientOf(token);
        await tutor.ResultOfAsync(await tutor.SubmitAsync(Installation.Right));
        var program = new PausedProgram();
        List<int> acknowledged = [await tutor.SubmitAsync(program.Source)];
        var run = await program.NextRunAsync();

        await FillAsync(filler);
        for (var count = 0; count < (isData ? 200 : 2); count++)
        {
            var response = await tutor.PostCodeAsync(
                $"{Installation.Right} # {count} {new string('x', isData ? 60_000 : 0)}"
            );
            if (isData && response.StatusCode == HttpStatusCode.ServiceUnavailable)
                break;
            acknowledged.Add((int)(await response.ReadAsync(HttpStatusCode.Accepted))["id"]!);
        }
        // Failures on a full disk are not counted, so the same job fails in its first attempt again.
        var sign = isData ? "disk is full" : @"(job \d+ failed in attempt 1)[\s\S]*\1";
        await Eventually.TrueAsync(
            async () =>
            {
                // Work that fails removes its files, and so frees some space.
                await FillAsync(filler);
                return Regex.IsMatch(server.Process.Errors, sign);
            },
            "the full disk is noticed"
        );
        await PausedProgram.ResumeAsync(run);
        Assert.Equal(
            isData ? HttpStatusCode.ServiceUnavailable : HttpStatusCode.OK,
            (await tutor.GetAsync("/health")).StatusCode
        );
        File.Delete(filler);

        await tutor.ReadAsync("/health");
        acknowledged.Add(await tutor.SubmitAsync(Installation.Right));
        foreach (var id in acknowledged)
        {
            var judging = tutor.ResultOfAsync(id);
            // The paused program runs again if the full disk spoilt its first run.
            while (await Task.WhenAny(judging, Task.Delay(50)) != judging)
            {
                if (program.FindNewRun() is { } again)
                    await PausedProgram.ResumeAsync(again);
            }
            Assert.Equal("AC", (string?)(await judging)["verdict"]);
        }
    }
}
