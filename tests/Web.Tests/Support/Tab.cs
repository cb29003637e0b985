using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Judge.Web.Tests.Support;

/// <summary>
/// A browser of its own. Closing it fails the test if a script failed or broke the content security policy.
/// </summary>
internal sealed class Tab(IBrowserContext context, IPage page) : IAsyncDisposable
{
    private readonly List<string> _faults = [];

    public IPage Page => page;

    /// <summary>How often the browser has asked whether to leave a page. The answer is always yes.</summary>
    public int LeaveWarnings { get; private set; }

    public static async Task<Tab> OpenAsync(IBrowser browser, string url, string timeZone)
    {
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = url,
                TimezoneId = timeZone,
                Permissions = ["clipboard-read", "clipboard-write"],
            }
        );
        context.SetDefaultTimeout((float)Server.Patience.TotalMilliseconds);
        SetDefaultExpectTimeout((float)Server.Patience.TotalMilliseconds);
        var tab = new Tab(context, await context.NewPageAsync());
        tab.Watch(tab._faults);
        return tab;
    }

    /// <summary>A second tab of the same browser, which closes with this one.</summary>
    public async Task<Tab> OpenBesideAsync(string url)
    {
        var tab = new Tab(context, await context.NewPageAsync());
        tab.Watch(_faults);
        await tab.Page.GotoAsync(url);
        return tab;
    }

    public Task ForgetCookieAsync(string name) => context.ClearCookiesAsync(new() { Name = name });

    /// <summary>Signs in on the sign-in page that is open.</summary>
    public async Task SignInHereAsync(Visitor visitor)
    {
        await FillAsync(("Username", visitor.Name), ("Password", Visitor.Password));
        await PressAsync("Sign in");
        await LoadsAsync("^(?!.*sign-in)");
    }

    /// <summary>Waits for a page by its address. WaitForURLAsync can miss a load that ends just as it starts.</summary>
    public async Task LoadsAsync(string urlPattern)
    {
        await Expect(page).ToHaveURLAsync(new Regex(urlPattern));
        await page.EvaluateAsync(
            "document.readyState === 'complete' || new Promise(done => addEventListener('load', () => done()))"
        );
    }

    public async Task SignInAsync(Visitor visitor)
    {
        await page.GotoAsync("/sign-in");
        await SignInHereAsync(visitor);
    }

    public async Task FillAsync(params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
            await page.GetByLabel(label, new() { Exact = true }).Last.FillAsync(text);
    }

    public Task HoldsAsync(string label, string text) =>
        Expect(page.GetByLabel(label, new() { Exact = true }).Last).ToHaveValueAsync(text);

    /// <summary>Replaces the text of a code editor by pasting.</summary>
    public async Task PasteAsync(string label, string code)
    {
        await EditorOf(label).ClickAsync();
        await page.Keyboard.PressAsync("Control+a");
        await page.EvaluateAsync("text => navigator.clipboard.writeText(text)", code);
        await page.Keyboard.PressAsync("Control+v");
    }

    public ILocator EditorOf(string label) =>
        page.Locator($".cm-content[aria-label='{label}']").Last;

    public Task PressAsync(string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Opens the folded section whose heading starts like this.</summary>
    public Task UnfoldAsync(string heading) =>
        page.Locator("summary").GetByText(new Regex($"^{Regex.Escape(heading)}")).ClickAsync();

    public Task FollowAsync(string link) =>
        page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    public async Task<string> DownloadAsync(string link) =>
        await (await page.RunAndWaitForDownloadAsync(() => FollowAsync(link))).PathAsync();

    public Task ChooseAsync(string label, string option) =>
        page.GetByLabel(label, new() { Exact = true })
            .SelectOptionAsync(new SelectOptionValue { Label = option });

    public Task AttachAsync(string label, params (string Name, byte[] Bytes)[] files) =>
        page.GetByLabel(label)
            .SetInputFilesAsync(
                files.Select(file => new FilePayload
                {
                    Name = file.Name,
                    MimeType = "application/octet-stream",
                    Buffer = file.Bytes,
                })
            );

    public Task ShowsAsync(string text, string within = "main") =>
        Expect(page.Locator(within)).ToContainTextAsync(text);

    /// <summary>The serious and critical findings of axe on the page as it stands.</summary>
    /// <param name="rules">None for all.</param>
    public async Task<List<string>> FindBarriersAsync(params string[] rules) =>
        [
            .. (
                await page.RunAxe(
                    new AxeRunOptions
                    {
                        ResultTypes = [ResultType.Violations],
                        RunOnly = rules is [] ? null : RunOnlyOptions.Rules(rules),
                    }
                )
            )
                .Violations.Where(violation => violation.Impact is "serious" or "critical")
                .Select(violation => $"{page.Url}: {violation.Id} at {violation.Nodes[0].Html}"),
        ];

    /// <summary>Saves the page in light, in dark and at a phone's width, if JUDGE_SCREENSHOTS names a folder.</summary>
    public async Task CaptureAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("JUDGE_SCREENSHOTS") is not { } folder)
            return;
        foreach (
            var (look, theme, width) in new[]
            {
                ("phone", "light", 380),
                ("dark", "dark", 1280),
                ("light", "light", 1280),
            }
        )
        {
            await page.SetViewportSizeAsync(width, 720);
            await page.EvaluateAsync(
                "theme => { document.documentElement.dataset.bsTheme = theme; }",
                theme
            );
            await page.ScreenshotAsync(
                new()
                {
                    Path = $"{folder}/{name}-{look}.png",
                    FullPage = true,
                    Animations = ScreenshotAnimations.Disabled,
                }
            );
        }
    }

    public async ValueTask DisposeAsync()
    {
        await context.DisposeAsync();
        Assert.True(_faults.Count == 0, string.Join('\n', _faults));
    }

    private void Watch(List<string> faults)
    {
        page.Dialog += (_, dialog) =>
        {
            LeaveWarnings += dialog.Type == DialogType.BeforeUnload ? 1 : 0;
            dialog.AcceptAsync();
        };
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) =>
            faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
    }
}
