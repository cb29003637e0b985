namespace Judge.Core.Configuration;

/// <summary>The rule for addresses of other systems: HTTPS, or plain HTTP on this machine.</summary>
internal static class WebAddress
{
    public static bool IsAllowed(string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url)
        && url.UserInfo == ""
        && !text.Any(char.IsControl)
        && (
            url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && url.IsLoopback)
        );

    public static string Require(string? text, string label) =>
        IsAllowed(text)
            ? text!
            : throw new RefusedException(
                $"{label} must be a whole address that begins with https://."
            );

    /// <summary>For the site's own address, which may also be plain HTTP within a private network.</summary>
    public static string RequireOrigin(string text, string label) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url)
        && url is { Scheme: "https" or "http", UserInfo: "", PathAndQuery: "/" }
            ? OriginOf(text)
            : throw new RefusedException(
                $"{label} must be like https://judge.example.edu, with no path."
            );

    public static string OriginOf(string url) => new Uri(url).GetLeftPart(UriPartial.Authority);
}
