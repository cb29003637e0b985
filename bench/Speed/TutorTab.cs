using Microsoft.Playwright;

namespace Judge.Bench.Speed;

/// <summary>Chromium, with the site's tutor signed in.</summary>
internal sealed class TutorTab(IPlaywright playwright, IBrowser chromium, IPage page)
    : IAsyncDisposable
{
    public IPage Page => page;

    /// <param name="script">Runs at the start of every page.</param>
    public static async Task<TutorTab> OpenAsync(Site site, string script)
    {
        var playwright = await Playwright.CreateAsync();
        var chromium = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = "/usr/bin/chromium" }
        );
        var page = await chromium.NewPageAsync(
            new() { BaseURL = $"{site.Server.Http.BaseAddress}", BypassCSP = true }
        );
        await page.AddInitScriptAsync(script);
        await page.GotoAsync("/sign-in");
        await page.FillAsync("[name=username]", site.Tutor.Name);
        await page.FillAsync("[name=password]", site.Tutor.Password);
        await page.ClickAsync("form .btn-primary");
        await page.Locator("[name=password]")
            .WaitForAsync(new() { State = WaitForSelectorState.Detached });
        return new TutorTab(playwright, chromium, page);
    }

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }
}
