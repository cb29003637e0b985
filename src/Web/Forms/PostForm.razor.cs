using Judge.Core.Packages;
using Judge.Core.Sources;
using Judge.Core.Storage;

namespace Judge.Web.Forms;

/// <summary>
/// A form with its antiforgery token. If the handler refuses, the form shows why and keeps what was
/// typed. Until it is accepted, the browser keeps a draft of it; see <c>Client/drafts</c>.
/// Blazor runs only the handlers of forms that the page renders, so hiding a form guards it.
/// </summary>
public sealed partial class PostForm
{
    private const string DraftField = "_draft";

    private string? _refusal;

    /// <summary>Unique on the page.</summary>
    [Parameter, EditorRequired]
    public string Name { get; set; } = "";

    [Parameter, EditorRequired]
    public Func<Posted, Task<Outcome>> Handler { get; set; } = null!;

    [Parameter]
    public bool TakesFiles { get; set; }

    /// <summary>
    /// Whether its fields show stored values. If one of those has changed since the page was loaded, the
    /// form shows both versions and does not call the handler until it is sent again.
    /// </summary>
    [Parameter]
    public bool IsEdit { get; set; }

    /// <summary>Keeps drafts apart where the address's query chooses what the form edits.</summary>
    [Parameter]
    public string? DraftKey { get; set; }

    /// <summary>Runs first on every post, for a form whose set of fields depends on what was posted.</summary>
    [Parameter]
    public Func<Posted, Task>? OnPost { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    [CascadingParameter]
    private HttpContext Http { get; set; } = null!;

    [Inject]
    private RequestContext Current { get; set; } = null!;

    private FormState State => field ??= new FormState(Name);

    private string PageUrl => $"{Http.Request.Path}{Http.Request.QueryString}";

    private string? DraftScope =>
        Current.IsSignedIn ? $"{Current.User.Id}:{Http.Request.Path}:{Name}:{DraftKey}" : null;

    private string? RefusedDraft => State.Refused?[DraftField];

    private async Task SubmitAsync()
    {
        var posted = new Posted(Http.Request.Form);
        State.Saved.Complete();
        try
        {
            if (OnPost is not null)
                await OnPost(posted);
            if (IsEdit && (State.Conflicts = State.Saved.FindConflicts(posted)).Count > 0)
                throw new RefusedException(
                    "Not saved: this was changed while you had it open. Compare the two versions. "
                        + "The form below holds yours; send it again to replace what was saved."
                );
            var outcome = await Handler(posted);
            ReportAccepted(posted[DraftField]);
            Follow(outcome);
        }
        catch (Exception refusal)
            when (refusal
                    is RefusedException
                        or PackageException
                        or SourceRefusedException
                        or DbUpdateConcurrencyException
            )
        {
            State.Refused = posted;
            _refusal = (
                refusal is DbUpdateConcurrencyException ? new ConcurrentChangeException() : refusal
            ).Message;
            Http.Response.StatusCode =
                refusal is RateLimitException
                    ? StatusCodes.Status429TooManyRequests
                    : StatusCodes.Status422UnprocessableEntity;
        }
    }

    // The next page's script deletes the draft that this cookie names.
    private void ReportAccepted(string draftId)
    {
        if (draftId.Length is > 0 and <= 32 && draftId.All(char.IsAsciiLetterOrDigit))
            Http.Response.Cookies.Append(
                $"judge.accepted.{draftId}",
                "1",
                new CookieOptions { SameSite = SameSiteMode.Lax, MaxAge = TimeSpan.FromDays(14) }
            );
    }

    private void Follow(Outcome outcome)
    {
        if (ReferenceEquals(outcome, Outcome.None))
            return;
        if (outcome.Notice is { } notice)
            Notices.Leave(Http, new Notice(notice, outcome.IsWarning));
        Http.Response.StatusCode = StatusCodes.Status303SeeOther;
        Http.Response.Headers.Location = outcome.Url ?? PageUrl;
    }
}
