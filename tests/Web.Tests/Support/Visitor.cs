using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Judge.Web.Tests.Support;

/// <param name="Path">Where it ended up, after any redirects.</param>
internal sealed record Reply(HttpStatusCode Status, string Path, string Body)
{
    public IDocument Page => field ??= new HtmlParser().ParseDocument(Body);

    public string Text => Page.Body.TextContent;

    public string Refusal =>
        string.Concat(Page.QuerySelectorAll(".refusal").Select(place => place.TextContent)).Trim();

    public List<string> TextsOf(string selector) =>
        [.. Page.QuerySelectorAll(selector).Select(element => Words(element.TextContent))];

    /// <summary>The rows of the page's tables, with a space between cells.</summary>
    public List<string> Rows() =>
        [
            .. Page.QuerySelectorAll("tbody tr")
                .Select(row =>
                    Words(string.Join(' ', row.Children.Select(cell => cell.TextContent)))
                ),
        ];

    private static string Words(string text) =>
        string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
}

/// <summary>Somebody who uses the site over HTTP, with cookies but no scripts.</summary>
internal sealed class Visitor(Server server, string name = null) : IDisposable
{
    public const string Password = "correct horse battery";

    public HttpClient Http { get; } =
        new() { BaseAddress = new Uri(server.Url), Timeout = Server.Patience };

    public string Name => name;

    public int Id { get; init; }

    /// <summary>Sent to the API, which takes no cookies.</summary>
    public string Token { get; set; }

    public Task<Reply> GetAsync(string path) => SendAsync(HttpMethod.Get, path, null);

    public Task<Reply> SendJsonAsync(HttpMethod method, string path, string json) =>
        SendAsync(method, path, new StringContent(json, null, "application/json"));

    public async Task MakeTokenAsync(string scope = "read") =>
        Token = (await PostAsync("/account", "token", ("purpose", "Tests"), ("scope", scope)))
            .Page.QuerySelector("#secret")
            .GetAttribute("value");

    public Task<Reply> SignInAsync(string password = Password, string path = "/sign-in") =>
        PostAsync(path, "sign-in", ("username", name), ("password", password));

    /// <summary>
    /// Posts a page's form, whether or not the page offers it. A byte array is sent as a file, under the name
    /// after the slash.
    /// </summary>
    public async Task<Reply> PostAsync(
        string path,
        string form,
        params (string Name, object Value)[] fields
    )
    {
        var token = (await GetAsync("/sign-in"))
            .Page.QuerySelector("[name=__RequestVerificationToken]")
            .GetAttribute("value");
        using var body = new MultipartFormDataContent
        {
            { new StringContent(token), "__RequestVerificationToken" },
            { new StringContent(form), "_handler" },
        };
        foreach (var (field, value) in fields)
        {
            if (value is byte[] bytes)
                body.Add(new ByteArrayContent(bytes), field.Split('/')[0], field.Split('/')[1]);
            else
                body.Add(new StringContent($"{value}"), field);
        }
        return await SendAsync(HttpMethod.Post, path, body);
    }

    /// <summary>Sends a form as an earlier page held it, with some fields changed.</summary>
    public Task<Reply> SendAsync(
        Reply page,
        string form,
        params (string Name, object Value)[] changes
    )
    {
        var held = page
            .Page.QuerySelector($"[name=_handler][value='{form}']")
            .Closest("form")
            .QuerySelectorAll("input[name], textarea[name], select[name]")
            .Select(field => (Name: field.GetAttribute("name"), Value: (object)ValueOf(field)))
            .Where(field =>
                field.Value is not null
                && field.Name is not ("_handler" or "__RequestVerificationToken")
            );
        return PostAsync(
            page.Path,
            form,
            [.. held.Where(field => !changes.Any(change => change.Name == field.Name)), .. changes]
        );
    }

    public Task<Reply> SendCodeAsync(string problemUrl, string python, string intent = "submit") =>
        PostAsync(
            problemUrl,
            "solve",
            ("language", "python3"),
            ("code", python),
            ("intent", intent)
        );

    /// <summary>Submits, and returns the submission's page once it is judged.</summary>
    public async Task<Reply> SubmitAsync(string problemUrl, string python) =>
        await SettledAsync((await SendCodeAsync(problemUrl, python)).Path);

    /// <summary>The page once it no longer waits for anything.</summary>
    public async Task<Reply> SettledAsync(string path)
    {
        Reply reply = null;
        await Server.UntilAsync(async () =>
            (reply = await GetAsync(path)).Page.QuerySelector("[data-wait]") is null
        );
        return reply;
    }

    public void Dispose() => Http.Dispose();

    private static string ValueOf(IElement field) =>
        field switch
        {
            IHtmlInputElement { Type: "file" }
            or IHtmlInputElement { Type: "checkbox", IsChecked: false } => null,
            IHtmlInputElement input => input.Value,
            IHtmlSelectElement list => (
                list.QuerySelector("[selected]") ?? list.Options[0]
            ).GetAttribute("value"),
            _ => field.TextContent,
        };

    private async Task<Reply> SendAsync(HttpMethod method, string path, HttpContent body)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        if (
            Token is not null
            && (path == "/metrics" || path.StartsWith("/api/", StringComparison.Ordinal))
        )
            request.Headers.Authorization = new("Bearer", Token);
        using var response = await Http.SendAsync(request);
        return new Reply(
            response.StatusCode,
            response.RequestMessage.RequestUri.PathAndQuery,
            await response.Content.ReadAsStringAsync()
        );
    }
}
