using Judge.Core.Uploads;
using Microsoft.AspNetCore.DataProtection;

namespace Judge.Web.Authoring;

/// <summary>Follows the import of a large zip, and then leads on to its report.</summary>
public sealed partial class ImportPage
{
    private static readonly TimeSpan StalledAfter = TimeSpan.FromMinutes(2);

    private PackageUpload _upload = null!;
    private string _ticket = "";

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private IDataProtectionProvider Protection { get; set; } = null!;

    private bool IsStalled => Current.Now - _upload.UpdatedAt > StalledAfter;

    /// <summary>The page that follows a zip that was taken.</summary>
    internal static string NextUrl(
        Course course,
        IDataProtectionProvider protection,
        UploadResult result
    ) =>
        result switch
        {
            { Problem: { } problem } => VersionsPage.UrlOfReport(
                course,
                problem.Slug,
                problem.Number
            ),
            { Tests: { } tests } => PairingPage.UrlOf(course, protection, tests),
            _ => $"{course.Url()}/manage/sheets/{result.Contest!.Id}/verification",
        };

    protected override async Task LoadAsync()
    {
        _ticket = Live.TicketFor(PackageUpload.TopicOf(Id));
        _upload = await Db.Uploads.SingleOrDefaultAsync(upload =>
            upload.Id == Id && upload.CourseId == Course.Id
        ) ?? throw new NotFoundException();
        if (_upload.Result is { Refusal: null, Contest: null or { Remarks: [] } } result)
            Navigation.NavigateTo(NextUrl(Course, Protection, result));
    }
}
