using System.Security.Cryptography;
using System.Text;
using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Packages;
using Judge.Core.Packages.Importing;
using Judge.Core.Sources;
using Judge.Core.Uploads;
using Microsoft.AspNetCore.DataProtection;

namespace Judge.Web.Authoring;

/// <summary>Shows how an upload of plain inputs and outputs was paired, before it becomes a problem.</summary>
public sealed partial class PairingPage
{
    private const int MaxListedTests = 500;

    private PlainTests _plain = null!;

    [Inject]
    private Publisher Publisher { get; set; } = null!;

    [Inject]
    private IDataProtectionProvider Protection { get; set; } = null!;

    /// <summary>The blob that lists the files is sealed in the address, so that no other blob can be named.</summary>
    internal static string UrlOf(
        Course course,
        IDataProtectionProvider protection,
        UploadResult.UnpairedFiles tests
    ) =>
        $"{course.Url()}/manage/upload/tests"
        + QueryString.Create(
            new Dictionary<string, string?>
            {
                ["files"] = SealFor(course, protection).Protect(tests.Manifest),
                ["name"] = tests.Name,
                ["slug"] = tests.Slug,
            }
        );

    protected override Task LoadAsync()
    {
        try
        {
            var manifest = Shelf.Blobs.Get(
                SealFor(Course, Protection).Unprotect(Query("files") ?? "")
            );
            _plain = new PlainTests(
                PackageManifest.Open(Encoding.UTF8.GetString(manifest.ReadBytes()), Shelf.Blobs)
            );
            return Task.CompletedTask;
        }
        catch (Exception exception)
            when (exception is CryptographicException or FileNotFoundException)
        {
            throw new NotFoundException();
        }
    }

    private static IDataProtector SealFor(Course course, IDataProtectionProvider protection) =>
        protection.CreateProtector(nameof(PairingPage), $"{course.Id}");

    private async Task<Outcome> CreateAsync(Posted form)
    {
        var title = UserText.Require(form["title"], "The title");
        var files = _plain.Files;
        if (form.File("solution") is { } solution)
        {
            var language = LanguageInfo.ForFile(Settings.Languages, solution.FileName)
                ?? throw new RefusedException(
                    $"{Path.GetFileName(solution.FileName)} is in no installed language. Choose a source file."
                );
            // The upload's own programs were not clear enough to choose from, and are left out anyway.
            files = new PackageFiles(files.Where(file => !ProgramText.IsSource(file.Key))).With(
                $"solution{language.Extensions[0]}",
                Content.FromBytes(await solution.ReadBytesAsync())
            );
        }
        if (form["statement"].Trim() != "")
            files = files.With("statement.md", Content.FromText(form["statement"]));
        using var package = PackageSource.FromFiles(title, files);
        var slug = Slug.Require(Query("slug") ?? Outline.FreeSlugFor(title));
        return VersionsPage.ShowReportOf(
            Course,
            await Publisher.ProposeAsync(Course, slug, package.ReadProblem())
        );
    }
}
