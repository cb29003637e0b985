using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Configuration;

namespace Judge.Core.Remote;

/// <param name="NextPage">From the <c>Link</c> header.</param>
internal sealed record RemoteReply(string Text, string? NextPage);

/// <summary>Requests to identity providers and learning platforms, with failures put into words.</summary>
internal sealed partial class RemoteHttp(TimeProvider time) : IDisposable
{
    private const int MaxMebibytes = 16;
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan CacheTime = TimeSpan.FromHours(1);
    private static readonly TimeSpan RefreshPause = TimeSpan.FromSeconds(30);

    private readonly ConcurrentDictionary<string, (string Text, DateTimeOffset At)> _documents = [];
    private readonly ConcurrentDictionary<string, DateTimeOffset> _refreshes = [];

    // A redirect could lead to an address that is not allowed, so none is followed.
    private readonly HttpClient _client = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        }
    )
    {
        Timeout = Timeout,
        MaxResponseContentBufferSize = MaxMebibytes << 20,
        DefaultRequestHeaders = { { "User-Agent", $"Judge/{Release.Version}" } },
    };

    public async Task<RemoteReply> SendAsync(
        HttpMethod method,
        string url,
        HttpContent? body = null,
        string? token = null,
        string? accept = null
    )
    {
        using var request = new HttpRequestMessage(
            method,
            WebAddress.Require(url, $"The address {url}")
        )
        {
            Content = body,
        };
        var place = request.RequestUri!.GetLeftPart(UriPartial.Path);
        if (token is not null && !token.Any(char.IsControl))
            request.Headers.TryAddWithoutValidation("Authorization", $"Bearer {token}");
        if (accept is not null)
            request.Headers.Accept.ParseAdd(accept);
        try
        {
            using var response = await _client.SendAsync(request);
            var text = Encoding
                .UTF8.GetString(await response.Content.ReadAsByteArrayAsync())
                .TrimStart('\uFEFF');
            if (!response.IsSuccessStatusCode)
                throw Refusal(place, response, text);
            var links = response.Headers.TryGetValues("Link", out var values)
                ? string.Join(',', values)
                : "";
            return new RemoteReply(
                text,
                NextLink().Match(links) is { Success: true } next
                && Uri.TryCreate(request.RequestUri, next.Groups[1].Value, out var page)
                    ? page.AbsoluteUri
                    : null
            );
        }
        catch (Exception exception)
            when (exception is HttpRequestException or TaskCanceledException)
        {
            throw new RemoteException($"{place} cannot be reached: {CauseOf(exception)}");
        }
    }

    /// <summary>Fetches a document now, and keeps it for <see cref="ReadCachedAsync"/>.</summary>
    public async Task<string> ReadAsync(string url)
    {
        var text = (await SendAsync(HttpMethod.Get, url)).Text;
        _documents[url] = (text, time.GetUtcNow());
        return text;
    }

    /// <summary>For keys and metadata. During an outage, the last copy is used for up to a day.</summary>
    /// <param name="isSuspect">
    /// Whether the copy has failed to verify a signature. It is then fetched again, but not so often that
    /// strangers could make Judge flood the other system.
    /// </param>
    public async Task<string> ReadCachedAsync(string url, bool isSuspect = false)
    {
        var now = time.GetUtcNow();
        if (!_documents.TryGetValue(url, out var copy) || now - copy.At > TimeSpan.FromDays(1))
            return await ReadAsync(url);
        if (
            (!isSuspect && now - copy.At < CacheTime)
            || now - _refreshes.GetValueOrDefault(url) < RefreshPause
        )
            return copy.Text;
        _refreshes[url] = now;
        try
        {
            return await ReadAsync(url);
        }
        catch (RemoteException)
        {
            return copy.Text;
        }
    }

    public void Dispose() => _client.Dispose();

    /// <summary>Why a connection failed, and what to check.</summary>
    public static string CauseOf(Exception exception) =>
        exception switch
        {
            OperationCanceledException or TimeoutException =>
                "it did not answer in time. Check the address and any firewall.",
            HttpRequestException
            {
                HttpRequestError: HttpRequestError.ConfigurationLimitExceeded
            } => $"its answer is larger than {MaxMebibytes} MiB.",
            SocketException { SocketErrorCode: SocketError.ConnectionRefused } =>
                "nothing listens there. Check the name and the port, and that it runs.",
            SocketException
            {
                SocketErrorCode: SocketError.HostNotFound
                    or SocketError.TryAgain
                    or SocketError.NoData
            } => "its name is not known. Check the spelling.",
            AuthenticationException =>
                $"its TLS certificate or handshake was not accepted. {exception.Message}",
            { InnerException: { } inner } => CauseOf(inner),
            _ => exception.Message,
        };

    private static RemoteException Refusal(string place, HttpResponseMessage response, string text)
    {
        var start = string.Concat(
                text.Take(200)
                    .Select(letter =>
                        char.IsControl(letter) || char.IsSurrogate(letter) ? ' ' : letter
                    )
            )
            .Trim();
        var detail =
            response.Headers.Location is { } target ? $" It points to {target}; use that address."
            : start is "" or ['<', ..] ? ""
            : $" It says: {start}";
        return new RemoteException(
            $"{place} answered {(int)response.StatusCode} ({response.StatusCode}).{detail}",
            response.StatusCode
        )
        {
            Body = start,
        };
    }

    [GeneratedRegex(
        """<([^<>]+)>[^<]*?\brel\s*=\s*"?next\b""",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex NextLink();
}
