using Microsoft.Playwright;

namespace Judge.Bench.Speed.Sections;

/// <summary>What a student sees in Chromium. Browser and server share the machine, and so the clock.</summary>
internal static class Browser
{
    /// <summary>Notes when a button was last clicked, and when the page then first shows an accepted result.</summary>
    private const string Watcher = """
        addEventListener("click", () => { window.clickedAt = Date.now(); window.shownAt = 0; }, true);
        new MutationObserver(() => {
          if (document.querySelector("#trial .verdict.AC, #result .outcome.AC")) window.shownAt ||= Date.now();
        }).observe(document, { subtree: true, childList: true, attributes: true });
        """;

    public static async Task RunAsync(Workbench bench)
    {
        var site = await bench.SiteAsync();
        await using var tab = await TutorTab.OpenAsync(site, Watcher);
        var page = tab.Page;
        var samples = await TimeSamplesAsync(bench, site, page);
        var package = await site.PublishAsync(Package.Sum(bench, 50));
        var delays = await bench.RepeatAsync(() => TimeVerdictAsync(site, page, package));
        Report.Table("In the browser", "From", "To", "Median", "Slowest");
        Report.Row(
            "A click on Run on samples, C#, two samples",
            "the result",
            samples.MedianMs(ms => ms),
            $"{samples.Max():0} ms"
        );
        Report.Row(
            "Storing a verdict, 50 tests",
            "the page showing it",
            delays.MedianMs(ms => ms),
            $"{delays.Max():0} ms"
        );
    }

    private static async Task<List<double>> TimeSamplesAsync(Workbench bench, Site site, IPage page)
    {
        var package = await site.PublishAsync(Package.Sum(bench, 3, samples: 2));
        var source = new Source("sum.cs");
        await site.JudgeAsync(package, source);
        await page.GotoAsync($"/courses/{Site.Course}/problems/{package.Name}");
        await page.SelectOptionAsync("[name=language]", "csharp");
        return await bench.RepeatAsync(async () =>
        {
            await page.FillAsync(".main-editor .cm-content", source.ReadUnique());
            // The last result must not be taken for the next.
            await page.EvaluateAsync("document.getElementById('trial').replaceChildren()");
            await Task.Delay(TimeSpan.FromSeconds(0.3));
            await page.ClickAsync("[value=samples]");
            return await ShownAtAsync(page) - await page.EvaluateAsync<double>("clickedAt");
        });
    }

    private static async Task<double> TimeVerdictAsync(Site site, IPage page, Package package)
    {
        var id = await site.SubmitAsync(package, new Source("sum.py"));
        await page.GotoAsync($"/courses/{Site.Course}/submissions/{id}");
        var shownAt = await ShownAtAsync(page);
        return shownAt - (await site.AwaitAsync(id)).FinishedAt!.Value.ToUnixTimeMilliseconds();
    }

    private static async Task<double> ShownAtAsync(IPage page)
    {
        var moment = await page.WaitForFunctionAsync(
            "() => window.shownAt",
            null,
            new() { PollingInterval = 100 }
        );
        return await moment.JsonValueAsync<double>();
    }
}
