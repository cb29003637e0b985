using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Lti;
using Judge.Core.Storage;

namespace Judge.Web.SingleSignOn;

/// <summary>The ticket in the cookie of a browser that has set out to sign in elsewhere.</summary>
/// <param name="IsTest">Whether an administrator only wants to see what the provider sends.</param>
internal sealed record SignInAttempt(string Id, string? Next, bool IsTest);

/// <summary>What another system has answered, once it is verified.</summary>
/// <param name="Provider">How pages name that system.</param>
internal sealed record VerifiedSignIn(string Provider, ExternalPerson Person)
{
    [JsonIgnore]
    public LtiLaunch? Launch { get; init; }

    /// <summary>All that was sent, for an administrator's test.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Attributes { get; init; } = [];

    /// <summary>The account, once a teacher has signed in and has a course or a problem to choose.</summary>
    public int? UserId { get; init; }
}

/// <summary>
/// Ties an answer to the browser that asked for it, so that nobody can be signed in as somebody else. Answers
/// are posted from other sites and bring no cookies. So a verified answer is stored, and the browser comes
/// for it with a plain request to <see cref="FinishPage"/>, which does bring them.
/// </summary>
internal sealed class SignInAttempts(SecretBox secrets, IServiceScopeFactory scopes)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(30);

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
    public async Task<string> KeepAsync(string id, VerifiedSignIn answer)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgeDb>();
        var stored = new StoredAnswer(answer, answer.Launch?.Platform.Id, answer.Launch?.Claims);
        await new PendingSignIn(
            id,
            secrets.MakeTicket(stored, Lifetime),
            db.Time.GetUtcNow() + Lifetime
        ).SaveAsync(db);
        return $"/sso/finish?id={Uri.EscapeDataString(id)}";
    }

    public async Task<VerifiedSignIn?> FindAnswerAsync(JudgeDb db, string? id)
    {
        var ticket = await db
            .PendingSignIns.Where(pending => pending.Id == id)
            .Select(pending => pending.Ticket)
            .SingleOrDefaultAsync();
        var stored = secrets.ReadTicket<StoredAnswer>(ticket);
        if (stored is not { Claims: { } claims })
            return stored?.Answer;
        return
            await db
                .LtiPlatforms.AsNoTracking()
                .SingleOrDefaultAsync(known => known.Id == stored.PlatformId)
                is { } platform
            ? stored.Answer with
            {
                Launch = new LtiLaunch(platform, claims),
            }
            : null;
    }

    /// <summary>Null unless this browser began it.</summary>
    public SignInAttempt? FindAttempt(HttpContext http, string? id) =>
        secrets.ReadTicket<SignInAttempt>(http.Request.Cookies[CookieOf(id)]) is { } attempt
        && attempt.Id == id
            ? attempt
            : null;

    public static async Task EndAsync(HttpContext http, JudgeDb db, string id)
    {
        await PendingSignIn.RemoveAsync(db, id);
        http.Response.Cookies.Delete(CookieOf(id), OptionsFor(http, null));
    }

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

    private sealed record StoredAnswer(VerifiedSignIn Answer, int? PlatformId, JsonElement? Claims);
}
