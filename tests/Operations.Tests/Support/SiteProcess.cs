using System.Net;
using System.Text.RegularExpressions;

namespace Judge.Operations.Tests.Support;

/// <summary>A real <c>judge serve</c> without the bundled course.</summary>
internal sealed partial class SiteProcess : IAsyncDisposable
{
    private readonly int _port = Shell.FreePort();

    /// <param name="wrapper">A command that runs the rest of its arguments.</param>
    public SiteProcess(Installation site, string[]? options = null, string[]? wrapper = null) =>
        Process = new JudgeProcess(
            [
                .. wrapper ?? [],
                "dotnet",
                JudgeProcess.Program,
                "serve",
                "--no-bundled",
                "--urls",
                Address,
                .. options ?? [],
            ],
            new(JudgeProcess.EnvironmentOf(site.Data)) { ["TMPDIR"] = site.TemporaryPath }
        );

    public JudgeProcess Process { get; }

    public string Address => $"http://127.0.0.1:{_port}";

    public static async Task<SiteProcess> StartAsync(Installation site, params string[] options)
    {
        var server = new SiteProcess(site, options);
        await server.UntilServingAsync();
        return server;
    }

    public Task UntilServingAsync() => Process.UntilItSaysAsync("Judge is running");

    public HttpClient ClientOf(string? token) =>
        new(new SocketsHttpHandler { AllowAutoRedirect = false })
        {
            BaseAddress = new Uri(Address),
            DefaultRequestHeaders = { Authorization = token is null ? null : new("Bearer", token) },
        };

    /// <summary>Signs in through the form, as a browser would.</summary>
    public static async Task<HttpResponseMessage> SignInAsync(HttpClient browser, string name)
    {
        var fields = FieldsOf(await browser.GetStringAsync("/sign-in"));
        (fields["username"], fields["password"]) = (name, Installation.Password);
        var response = await browser.PostAsync("/sign-in", new FormUrlEncodedContent(fields));
        Assert.Equal(HttpStatusCode.SeeOther, response.StatusCode);
        return response;
    }

    /// <summary>The first hidden field of each name.</summary>
    public static Dictionary<string, string> FieldsOf(string page) =>
        HiddenFields()
            .Matches(page)
            .DistinctBy(field => field.Groups[1].Value)
            .ToDictionary(field => field.Groups[1].Value, field => field.Groups[2].Value);

    public ValueTask DisposeAsync() => Process.DisposeAsync();

    [GeneratedRegex("""<input type="hidden" name="([^"]+)" value="([^"]+)""")]
    private static partial Regex HiddenFields();
}
