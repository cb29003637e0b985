using System.Text.Unicode;
using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Web.Authoring;

/// <summary>Changes one text file of a package that was uploaded or came with Judge.</summary>
public sealed partial class FileEditorPage
{
    private const int MaxFileBytes = 256 << 10;
    private const int MaxFiles = 500;

    private ProblemVersion _version = null!;
    private PackageFiles _files = null!;
    private List<string> _paths = [];
    private string _path = "";

    /// <summary>Empty if a version that was saved meanwhile no longer has the file.</summary>
    private string SavedText => _files.Contains(_path) ? _files.ReadText(_path) : "";

    protected override async Task LoadAsync()
    {
        (_version, var savedMeanwhile) = await LoadVersionsAsync();
        _files = Shelf.OpenOriginal(_version).Files;
        _paths =
        [
            .. _files
                .Paths.OrderBy(path => !path.Contains("statement/"))
                .ThenBy(path => path.StartsWith("data/", StringComparison.Ordinal))
                .Take(MaxFiles)
                .Where(path =>
                    _files[path].Length <= MaxFileBytes
                    && !path.EndsWith(".svg", StringComparison.Ordinal)
                    && Utf8.IsValid(_files[path].ReadBytes())
                ),
        ];
        _path = _paths.Find(path => path == (Query("path") ?? path))
            ?? throw new NotFoundException();
        if (savedMeanwhile is not null)
            _files = Shelf.OpenOriginal(savedMeanwhile).Files;
    }

    private async Task<Outcome> SaveFileAsync(Posted form)
    {
        var problem = ProblemReader.ReadNew(
            Exercise.Slug,
            _files.With(_path, Content.FromText(form["text"]))
        );
        return VersionsPage.ShowReportOf(
            Course,
            await Publisher.ProposeAsync(Course, Exercise.Slug, problem)
        );
    }
}
