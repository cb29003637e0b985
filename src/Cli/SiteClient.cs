using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Judge.Core.Sources;

namespace Judge.Cli;

/// <summary>Talks to a site's API, and turns its refusals into messages.</summary>
internal sealed class SiteClient : IDisposable
{
    private const int MaxPollFailures = 60;

    // After a redirect the token would be left behind, and the site would seem to refuse it.
    private readonly HttpClient _http = new(new SocketsHttpHandler { AllowAutoRedirect = false });
    private readonly CancellationToken _cancellation;

    public SiteClient(string address, string token, CancellationToken cancellation)
    {
        if (
            !Uri.TryCreate(address, UriKind.Absolute, out var url)
            || url.Scheme is not ("http" or "https")
        )
            throw new UsageException(
                $"'{address}' is not a site's address. Write it as https://HOST."
            );
        (Address, _cancellation) = (url.GetLeftPart(UriPartial.Authority), cancellation);
        _http.BaseAddress = new Uri($"{Address}/api/v1/");
        _http.DefaultRequestHeaders.Authorization = new("Bearer", token);
    }

    public string Address { get; }

    public Task<JsonNode> GetAsync(string route) =>
        SendAsync(() => _http.GetAsync(route, _cancellation));

    /// <summary>Like <see cref="GetAsync"/>, but sits out a restart of the site.</summary>
    public async Task<JsonNode> PollAsync(string route)
    {
        for (var failures = 0; ; failures++)
        {
            try
            {
                return await GetAsync(route);
            }
            catch (IOException outage) when (failures < MaxPollFailures)
            {
                if (failures == 0)
                    Console.Error.WriteLine(
                        Output.Terminal.Printable(
                            $"{outage.Message} Your submission is safe; waiting."
                        )
                    );
                await Task.Delay(TimeSpan.FromSeconds(1), _cancellation);
            }
        }
    }

    public async Task<JsonNode> SubmitAsync(
        string course,
        string problem,
        IEnumerable<SentFile> files,
        string? language
    )
    {
        using var form = new MultipartFormDataContent();
        foreach (var file in files)
        {
            var name = string.Concat(
                file.Path.Select(letter =>
                    char.IsAsciiLetterOrDigit(letter) || letter is '.' or '+' or '-' or '/'
                        ? letter
                        : '_'
                )
            );
            form.Add(new ByteArrayContent(file.Bytes), "file", name);
        }
        if (language is not null)
            form.Add(new StringContent(language), "language");
        var route =
            $"courses/{Uri.EscapeDataString(course)}/problems/{Uri.EscapeDataString(problem)}/submissions";
        return await SendAsync(() => _http.PostAsync(route, form, _cancellation));
    }

    public void Dispose() => _http.Dispose();

    private async Task<JsonNode> SendAsync(Func<Task<HttpResponseMessage>> send)
    {
        try
        {
            using var response = await send();
            var body = Parse(await response.Content.ReadAsStringAsync(_cancellation));
            if (response.IsSuccessStatusCode && body is not null)
                return body;
            var hint = response.Headers.Location is { } moved ? $"; it points to {moved}" : "";
            var message = body?["detail"]?.ToString()
                ?? $"{Address} answered {(int)response.StatusCode} {response.ReasonPhrase}, "
                    + $"and not as Judge does. Check --site{hint}.";
            throw response.StatusCode >= HttpStatusCode.InternalServerError
                ? new IOException(message)
                : new UsageException(message);
        }
        catch (Exception exception)
            when (exception
                    is HttpRequestException
                        or TaskCanceledException { InnerException: TimeoutException }
            )
        {
            throw new IOException(
                $"{Address} cannot be reached: {exception.GetBaseException().Message.TrimEnd('.')}. Check --site."
            );
        }
    }

    private static JsonObject? Parse(string text)
    {
        try
        {
            return JsonNode.Parse(text) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
