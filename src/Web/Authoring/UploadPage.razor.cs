using Judge.Core.Catalogue;
using Judge.Core.Packages;
using Microsoft.AspNetCore.DataProtection;

namespace Judge.Web.Authoring;

public sealed partial class UploadPage
{
    /// <summary>A notice travels in a cookie, which has to stay under 4 KB even when it is escaped.</summary>
    private const int MaxNoticeLength = 400;

    [Inject]
    private Publisher Publisher { get; set; } = null!;

    [Inject]
    private ContestOperations Contests { get; set; } = null!;

    [Inject]
    private IDataProtectionProvider Protection { get; set; } = null!;

    private Task<Outcome> UploadAsync(Posted form)
    {
        var file = form.File("package") ?? throw new RefusedException("Choose a zip file first.");
        var slug = form.OptionalText("slug", "The short name");
        return file.WithPathAsync(async path =>
        {
            using var set = PackageSet.Open(path, Path.GetFileName(file.FileName));
            if (set.IsContest && slug is not null)
                throw new RefusedException(
                    $"{set.Name} holds {set.Packages.Count} problems, and a short name is for one. "
                        + "Leave it empty to make a sheet of them."
                );
            return await (
                set.IsContest ? ProposeContestAsync(set) : ProposeProblemAsync(set, slug)
            );
        });
    }

    private async Task<Outcome> ProposeProblemAsync(PackageSet set, string? slug)
    {
        using var package = set.OpenPackage(set.RequireSingle());
        if (package.Plain is { } plain)
            return PairingPage.Show(
                Course,
                Protection,
                Shelf.Store(plain.Files),
                package.Name,
                slug is null ? null : Slug.Require(slug)
            );
        slug = Slug.Require(slug ?? Slug.From(package.Name));
        return VersionsPage.ShowReportOf(
            Course,
            await Publisher.ProposeAsync(Course, slug, package.ReadProblem())
        );
    }

    private async Task<Outcome> ProposeContestAsync(PackageSet set)
    {
        var imported = await Contests.ProposeAsync(Actor, set);
        var remarks = string.Join(
            ' ',
            [.. imported.Refused.Select(refusal => $"{refusal}"), .. set.Warnings]
        );
        if (remarks.Length > MaxNoticeLength)
            remarks = $"{remarks[..MaxNoticeLength]}… The audit log has all of it.";
        return new Outcome(
            $"Took {imported.Versions.Count} of {set.Packages.Count} problems. {remarks}".TrimEnd(),
            $"{CourseUrl}/manage/sheets/{imported.Sheet.Id}/verification"
        )
        {
            IsWarning = remarks != "",
        };
    }
}
