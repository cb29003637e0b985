using System.Collections.Concurrent;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Lti;
using Microsoft.Extensions.Caching.Memory;

namespace Judge.Web.SingleSignOn;

/// <summary>The ticket in the cookie of a browser that has set out to sign in elsewhere.</summary>
/// <param name="IsTest">Whether an administrator only wants to see what the provider sends.</param>
internal sealed record SignInAttempt(string Id, string? Next, bool IsTest);

/// <summary>What another system has answered, once it is verified.</summary>
/// <param name="Provider">How pages name that system.</param>
internal sealed record VerifiedSignIn(string Provider, ExternalPerson Person)
{
    public LtiLaunch? Launch { get; init; }

    /// <summary>All that was sent, for an administrator's test.</summary>
    public IReadOnlyList<(string Name, string Value)> Attributes { get; init; } = [];

    /// <summary>The account, once a teacher has signed in and has a course or a problem to choose.</summary>
    public int? UserId { get; init; }
}

/// <summary>
/// Ties an answer to the browser that asked for it, so that nobody can be signed in as somebody else. Answers
/// are posted from other sites and bring no cookies. So a verified answer waits here, and the browser comes
/// for it with a plain request to <see cref="FinishPage"/>, which does bring them.
/// </summary>
internal sealed class SignInAttempts(SecretBox secrets) : IDisposable
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(30);

    private readonly MemoryCache _verified = new(new MemoryCacheOptions { SizeLimit = 20_000 });

    /// <summary>Why the last sign-in failed, by section. Only administrators see the details.</summary>
    public ConcurrentDictionary<string, string> LastFailures { get; } = [];

    /// <returns>The attempt's ID, which the other system must send back.</returns>
    public string Begin(HttpContext http, string? next = null, bool isTest = false)
    {
        var attempt = new SignInAttempt(Nonces.Create(), next?.Length > 500 ? null : next, isTest);
        http.Response.Cookies.Append(
            CookieOf(attempt.Id),
            secrets.MakeTicket(attempt, Lifetime),
            OptionsFor(http, Lifetime)
        );
        return attempt.Id;
    }

    /// <returns>Where the browser goes next.</returns>
    public string Keep(string id, VerifiedSignIn answer)
    {
        _verified.Set(
            id,
            answer,
            new MemoryCacheEntryOptions { Size = 1, AbsoluteExpirationRelativeToNow = Lifetime }
        );
        return $"/sso/finish?id={Uri.EscapeDataString(id)}";
    }

    public VerifiedSignIn? FindAnswer(string? id) => _verified.Get<VerifiedSignIn>(id ?? "");

    /// <summary>Null unless this browser began it.</summary>
    public SignInAttempt? FindAttempt(HttpContext http, string? id) =>
        secrets.ReadTicket<SignInAttempt>(http.Request.Cookies[CookieOf(id)]) is { } attempt
        && attempt.Id == id
            ? attempt
            : null;

    public void End(HttpContext http, string id)
    {
        _verified.Remove(id);
        http.Response.Cookies.Delete(CookieOf(id), OptionsFor(http, null));
    }

    public void Dispose() => _verified.Dispose();

    private static string CookieOf(string? id) => $"judge.attempt.{id}";

    private static CookieOptions OptionsFor(HttpContext http, TimeSpan? lifetime) =>
        new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
            Path = "/sso/finish",
            MaxAge = lifetime,
        };
}
