using Judge.Core.Uploads;
using Microsoft.AspNetCore.DataProtection;

namespace Judge.Web.Authoring;

public sealed partial class UploadPage
{
    /// <summary>A notice travels in a cookie, which has to stay under 4 KB even when it is escaped.</summary>
    private const int MaxNoticeLength = 400;

    private const int MaxListed = 5;

    private List<PackageUpload> _recent = [];

    [Inject]
    private UploadOperations Uploads { get; set; } = null!;

    [Inject]
    private IDataProtectionProvider Protection { get; set; } = null!;

    protected override async Task LoadAsync() =>
        _recent = await Db
            .Uploads.Where(upload => upload.CourseId == Course.Id)
            .OrderByDescending(upload => upload.Id)
            .Take(MaxListed)
            .ToListAsync();

    private async Task<Outcome> UploadAsync(Posted form)
    {
        var file = form.File("package") ?? throw new RefusedException("Choose a zip file first.");
        var slug = form.OptionalText("slug", "The short name");
        var upload = await file.WithPathAsync(path =>
            Uploads.ReceiveAsync(Actor, path, Path.GetFileName(file.FileName), slug)
        );
        if (upload.Result is not { } result)
            return new Outcome(Url: UrlOf(upload));
        var url = ImportPage.NextUrl(Course, Protection, result);
        if (result.Contest is not { } contest)
            return new Outcome(Url: url);

        var remarks = string.Join(' ', contest.Remarks);
        if (remarks.Length > MaxNoticeLength)
            remarks = $"{remarks[..MaxNoticeLength]}… The audit log has all of it.";
        return new Outcome(
            $"Took {contest.Taken} of {contest.Offered} problems. {remarks}".TrimEnd(),
            url
        )
        {
            IsWarning = remarks != "",
        };
    }

    private string UrlOf(PackageUpload upload) => $"{CourseUrl}/manage/upload/{upload.Id}";

    private static string StateOf(PackageUpload upload) =>
        upload.Result switch
        {
            null => "being imported",
            { Refusal: not null } => "refused",
            { Tests: not null } => "tests to pair",
            _ => "imported",
        };
}
