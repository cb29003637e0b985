using Judge.Core.Catalogue;

namespace Judge.Web.Authoring;

/// <summary>A page that edits one version of a problem, and saves the result as the next.</summary>
public abstract class VersionEditorPage : CoursePage
{
    /// <summary>The name of the form's input for <see cref="NewestWhenOpened"/>.</summary>
    internal const string NewestField = "newest";

    [Inject]
    internal Publisher Publisher { get; set; } = null!;

    /// <summary>The number of the problem's newest version when the page was first loaded.</summary>
    internal int NewestWhenOpened { get; private set; }

    /// <summary>
    /// The version that the address names, and any that was saved while the page was open. An edit
    /// applies to that newer one where it can, so that a colleague's changes are kept or shown.
    /// </summary>
    internal async Task<(ProblemVersion Opened, ProblemVersion? SavedMeanwhile)> LoadVersionsAsync()
    {
        var newest = await Db.FindVersionAsync(Exercise, null) ?? throw new NotFoundException();
        NewestWhenOpened = HttpMethods.IsPost(Http.Request.Method)
            ? new Posted(Http.Request.Form).Id(NewestField) ?? newest.Number
            : newest.Number;
        var opened = await Db.FindVersionAsync(Exercise, QueryNumber("number") ?? NewestWhenOpened)
            ?? throw new NotFoundException();
        return (opened, newest.Number > NewestWhenOpened ? newest : null);
    }
}
