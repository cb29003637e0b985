using System.Diagnostics;
using System.IO.Compression;
using Microsoft.Playwright;

namespace Judge.Bench.Speed.Sections;

/// <summary>A zip of many small tests, against unzipping it and flushing the disk once.</summary>
internal static class Importing
{
    private const int Tests = 5000;

    private const string ProgressWatcher = """
        new MutationObserver(() => {
            const bar = document.querySelector("#import progress");
            if (bar && !sessionStorage.shown.endsWith(` ${bar.value}`)) sessionStorage.shown += ` ${bar.value}`;
        }).observe(document, { subtree: true, childList: true, attributes: true });
        """;

    public static async Task RunAsync(Workbench bench)
    {
        var site = await bench.SiteAsync();
        Report.Table(
            $"Importing {Tests:N0} tests",
            "Through",
            "Unzip and one flush",
            "Judge",
            "Ratio"
        );
        await MeasureAsync(bench, "The API", zip => PostAsync(site, zip));
        await using var tab = await TutorTab.OpenAsync(site, ProgressWatcher);
        await MeasureAsync(bench, "The upload page, until the report opens", zip =>
            UploadAsync(tab.Page, zip)
        );
        Console.WriteLine(
            $"\nThe last progress bar showed:{await tab.Page.EvaluateAsync<string>("sessionStorage.shown")}"
        );
    }

    private static async Task MeasureAsync(Workbench bench, string way, Func<string, Task> import)
    {
        var rounds = await bench.RepeatAsync(async () =>
        {
            var name = $"many{Guid.NewGuid():N}";
            var package = Package.Write(
                bench.PathOf(name),
                Enumerable
                    .Range(0, Tests)
                    .Select(number => ($"{name} {number}\n", $"{number} {name}\n"))
            );
            var zip = $"{package.Folder}.zip";
            await ZipFile.CreateFromDirectoryAsync(package.Folder, zip);
            await FlushAsync(zip);

            var clock = Stopwatch.StartNew();
            await ZipFile.ExtractToDirectoryAsync(zip, $"{package.Folder}-unzipped");
            await FlushAsync(zip);
            var floorMs = clock.Elapsed.TotalMilliseconds;

            clock.Restart();
            await import(zip);
            return (FloorMs: floorMs, JudgeMs: clock.Elapsed.TotalMilliseconds);
        });
        Report.Row(
            way,
            rounds.MedianMs(round => round.FloorMs),
            rounds.MedianMs(round => round.JudgeMs),
            $"{rounds.Median(round => round.JudgeMs / round.FloorMs):0.0}"
        );
    }

    private static async Task PostAsync(Site site, string zip)
    {
        using var form = new MultipartFormDataContent
        {
            { new StreamContent(File.OpenRead(zip)), "file", Path.GetFileName(zip) },
        };
        using var response = await site.Server.Http.PostAsync(
            $"/api/v1/courses/{Site.Course}/problems",
            form
        );
        response.EnsureSuccessStatusCode();
    }

    private static async Task UploadAsync(IPage page, string zip)
    {
        await page.GotoAsync($"/courses/{Site.Course}/manage/upload");
        await page.EvaluateAsync("sessionStorage.shown = ''");
        await page.SetInputFilesAsync("[name=package]", zip);
        await page.ClickAsync("main form .btn-primary");
        await page.WaitForURLAsync("**/versions?*");
    }

    private static async Task FlushAsync(string path)
    {
        using var sync = Process.Start("sync", ["--file-system", path]);
        await sync.WaitForExitAsync();
    }
}
