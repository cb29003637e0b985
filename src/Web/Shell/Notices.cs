namespace Judge.Web.Shell;

internal sealed record Notice(string Text, bool IsWarning);

/// <summary>A line that says what a form did, carried across the redirect in a cookie.</summary>
internal static class Notices
{
    private const string SuccessCookie = "judge.notice";
    private const string WarningCookie = "judge.warning";

    public static void Leave(HttpContext http, Notice notice) =>
        http.Response.Cookies.Append(
            notice.IsWarning ? WarningCookie : SuccessCookie,
            notice.Text,
            new CookieOptions
            {
                HttpOnly = true,
                SameSite = SameSiteMode.Strict,
                MaxAge = TimeSpan.FromMinutes(1),
            }
        );

    public static Notice? Take(HttpContext http)
    {
        if (
            !HttpMethods.IsGet(http.Request.Method)
            || http.Request.Headers.ContainsKey(LiveUpdates.Header)
        )
            return null;
        var cookie = http.Request.Cookies.ContainsKey(WarningCookie)
            ? WarningCookie
            : SuccessCookie;
        if (http.Request.Cookies[cookie] is not { } text)
            return null;
        http.Response.Cookies.Delete(cookie);
        return new Notice(text, cookie == WarningCookie);
    }
}
