using Judge.Core.Catalogue;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Web.Authoring.Editing;

namespace Judge.Web.Authoring;

/// <summary>Writes a new problem, or changes any problem's package.</summary>
public sealed partial class ProblemEditorPage
{
    private const int MaxListedFiles = 1000;

    private const string GeneratorHint =
        "It prints one input. Its first argument is a secret number to seed its randomness with; the words of a "
        + "line under “Generate tests” follow.";

    private const string CheckerHint =
        "Only needed if several outputs are right. Its first two arguments are the paths of the input and the "
        + "expected output, and the student's output is on standard input. It exits with 42 to accept and 43 to "
        + "reject. Students see what it writes to teammessage.txt in the folder that is its third argument.";

    private static readonly DraftExample NewExample = new(
        "NEWKEY",
        "",
        DraftProgram.DefaultLanguage,
        "wrong_answer",
        ""
    );

    private ProblemVersion? _version;
    private Problem? _problem;
    private ProblemDraft _saved = new();
    private ProblemDraft _draft = new();

    /// <summary>
    /// The present texts of the files that were opened in this form, and that somebody has since changed.
    /// </summary>
    private List<(string Path, string Text)> _changedMeanwhile = [];

    private string TextUrl =>
        _version is null ? "" : $"{ExerciseUrl}/versions/{_version.Number}/text";

    private string ReferenceHint =>
        _draft.HasUnitTests
            ? "Verifying checks that it passes all tests."
            : "It reads an input and prints the answer. With it, you need not give the tests' expected outputs.";

    protected override async Task LoadAsync()
    {
        if (ProblemSlug is null)
            return;
        var (opened, savedMeanwhile) = await LoadVersionsAsync();
        _version = savedMeanwhile ?? opened;
        _problem = Shelf.OpenOriginal(_version);
        _draft = _saved = new DraftReader(_problem, Settings).Read();
        if (savedMeanwhile is null)
            return;
        var (form, before) = (new Posted(Http.Request.Form), Shelf.OpenOriginal(opened).Files);
        _changedMeanwhile =
        [
            .. form.All("open-file")
                .Select(key => form[$"{key}-path"].Trim())
                .Where(path => before.Find(path)?.Hash != _problem.Files.Find(path)?.Hash)
                .Select(path =>
                    (path, EditableText.Of(_problem.Files.Find(path)) ?? "(deleted, or not text)")
                ),
        ];
    }

    private static string CountOf<T>(IReadOnlyList<T> parts) =>
        parts.Count == 0 ? "" : $" ({parts.Count})";

    // If the post is refused, the form then shows the subtasks and files that were just added.
    private async Task ReadDraftAsync(Posted form) =>
        _draft = await new DraftForm(form, _saved, Shelf.Blobs, Settings).ReadAsync();

    private async Task<Outcome> SaveDraftAsync()
    {
        var slug = ProblemSlug ?? Outline.FreeSlugFor(_draft.Title);
        var prepared = _version is null ? PackageFiles.Empty : Shelf.Open(_version).Files;
        using var package = PackageSource.FromFiles(
            slug,
            new DraftPackage(_problem, _saved, _draft, Shelf.Blobs, Settings).Build(prepared)
        );
        return VersionsPage.ShowReportOf(
            Course,
            await Publisher.ProposeAsync(Course, slug, package.ReadProblem())
        );
    }
}
