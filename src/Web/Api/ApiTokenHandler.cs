using System.Security.Claims;
using System.Text.Encodings.Web;
using Judge.Core.Accounts;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Judge.Web.Api;

/// <summary>Authenticates a request by the personal token in its <c>Authorization</c> header.</summary>
internal sealed class ApiTokenHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    JudgeDb db,
    RequestContext current
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string SchemeName = "Bearer";

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var words = $"{Request.Headers.Authorization}".Split(
            ' ',
            StringSplitOptions.RemoveEmptyEntries
        );
        if (
            words is not [var scheme, var secret]
            || !scheme.Equals(SchemeName, StringComparison.OrdinalIgnoreCase)
        )
            return AuthenticateResult.NoResult();
        var hash = ApiToken.HashOf(secret);
        var token = await db
            .ApiTokens.Include(known => known.User)
            .SingleOrDefaultAsync(known => known.Hash == hash);
        if (token is null)
            return AuthenticateResult.Fail("The token is unknown.");
        current.Identify(token);
        var identity = new ClaimsIdentity(
            [new(ClaimTypes.NameIdentifier, $"{token.UserId}")],
            SchemeName
        );
        return AuthenticateResult.Success(new AuthenticationTicket(new(identity), SchemeName));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = SchemeName;
        return base.HandleChallengeAsync(properties);
    }
}
