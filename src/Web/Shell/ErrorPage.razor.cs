using Judge.Web.Accounts;
using Microsoft.AspNetCore.Diagnostics;

namespace Judge.Web.Shell;

public sealed partial class ErrorPage
{
    private IReadOnlyList<(string, string)> _typed = [];

    [Parameter]
    public int Status { get; set; }

    private (string Title, string Advice) Words =>
        Status switch
        {
            400 => (
                "The form is out of date",
                "Nothing was saved, because the page or your sign-in has changed since you opened it. "
                    + "Open the page again, and send the form from there."
            ),
            403 => (
                "This page is not for your role",
                "It is for tutors or administrators. If you should be one, ask an administrator."
            ),
            404 or 405 => (
                "There is nothing here",
                "The address is wrong, the sheet is not open yet, or you are not in this course."
            ),
            413 => (
                "That is too large",
                $"This page takes up to {UploadLimitAttribute.MebibytesFor(FailedEndpoint)} MiB. "
                    + "Go back and choose a smaller file."
            ),
            _ => (
                "Something went wrong",
                "The fault is the site's, and it is in the server's log. "
                    + "Go back and try again; if it stays, tell an administrator."
            ),
        };

    private Endpoint? FailedEndpoint => Http.Features.Get<IStatusCodeReExecuteFeature>()?.Endpoint;

    private string? FormUrl =>
        Status == StatusCodes.Status400BadRequest
        && Http.Features.Get<IStatusCodeReExecuteFeature>() is { } failed
            ? SignIn.Destination(
                $"{new PathString(failed.OriginalPath)}{failed.OriginalQueryString}"
            )
            : null;

    protected override async Task LoadAsync() => _typed = await StaleForms.ReadTypedAsync(Http);
}
