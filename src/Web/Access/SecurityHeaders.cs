using System.Security.Cryptography;

namespace Judge.Web.Access;

internal static class SecurityHeaders
{
    /// <summary>For uploaded files, which must not act as pages of the site if they are opened directly.</summary>
    public const string InertPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

    private static readonly object NonceKey = new();

    /// <summary>Lets the editor and the charts add their style sheets.</summary>
    public static string StyleNonce(this HttpContext http) =>
        (string)(http.Items[NonceKey] ??= RandomNumberGenerator.GetHexString(32));

    public static Task AddAsync(HttpContext http, RequestDelegate next)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy =
            $"default-src 'none'; script-src 'self'; style-src 'self' 'nonce-{http.StyleNonce()}'; "
            + "img-src 'self' data:; font-src 'self'; "
            + "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'self'";
        headers.XContentTypeOptions = "nosniff";
        // Links for setting a password carry their secret in the address.
        headers["Referrer-Policy"] = "same-origin";
        return next(http);
    }
}
