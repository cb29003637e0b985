using Judge.Core.Catalogue;
using Judge.Core.Packages;

namespace Judge.Web.Authoring;

public sealed partial class ProblemEditorPage
{
    private const string GeneratorHint =
        "It prints one input. args[0] is a secret seed, for new Random(long.Parse(args[0]).GetHashCode()); "
        + "the test's arguments follow.";

    private const string CheckerHint =
        "args[0] and args[1] are the paths of the input and the reference's answer; the student's output is "
        + "on standard input. Return 42 to accept and 43 to reject. Students see what it writes to "
        + "teammessage.txt in the folder args[2].";

    private ProblemDraft _draft = new();

    /// <summary>A version that was saved while the page was open, and that this form cannot show.</summary>
    private ProblemVersion? _uploadedMeanwhile;

    protected override async Task LoadAsync()
    {
        if (ProblemSlug is null)
            return;
        var (opened, savedMeanwhile) = await LoadVersionsAsync();
        _uploadedMeanwhile = savedMeanwhile is { Draft: null } ? savedMeanwhile : null;
        _draft = ProblemDraft.Open(
            savedMeanwhile?.Draft ?? opened.Draft ?? throw new NotFoundException(),
            Shelf.Blobs
        );
    }

    // If the post is refused, the form then shows the subtasks and files that were just added.
    private async Task ReadDraftAsync(Posted form) =>
        _draft = await new DraftForm(form, Shelf.Blobs).ReadAsync(_draft);

    private async Task<Outcome> SaveDraftAsync()
    {
        var slug = ProblemSlug ?? Outline.FreeSlugFor(_draft.Title);
        using var package = PackageSource.FromFiles(
            slug,
            new DraftPackage(_draft, Shelf.Blobs, Settings).Build()
        );
        return VersionsPage.ShowReportOf(
            Course,
            await Publisher.ProposeAsync(
                Course,
                slug,
                package.ReadProblem(),
                _draft.Store(Shelf.Blobs)
            )
        );
    }
}
