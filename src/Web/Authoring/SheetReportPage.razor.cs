using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Web.Text;

namespace Judge.Web.Authoring;

/// <summary>
/// How the newest version of each problem on a sheet did in verification. A contest's upload leads here.
/// </summary>
public sealed partial class SheetReportPage
{
    private Sheet _sheet = null!;
    private List<Row> _rows = [];
    private string _ticket = "";

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private ContestOperations Contests { get; set; } = null!;

    private List<Row> Publishable =>
        _rows.FindAll(row => row.HasPassed && row.Version.Id != row.Exercise.VersionId);

    private string Summary =>
        _rows.Count(row => row.IsRunning) is > 0 and var running
            ? $"Verifying: {_rows.Count - running} of {_rows.Count} done"
            : $"{_rows.Count(row => row.HasPassed)} of "
                + $"{NumberFormats.Count(_rows.Count, "problem")} passed verification";

    protected override async Task LoadAsync()
    {
        _sheet = Outline.Sheets.FirstOrDefault(sheet => sheet.Id == Id)
            ?? throw new NotFoundException();
        _ticket = Live.TicketFor(Topic.Catalogue);
        var newest = Db.Versions.Where(version =>
            Db.Exercises.Any(exercise =>
                exercise.Id == version.ExerciseId && exercise.SheetId == Id
            )
            && !Db.Versions.Any(later =>
                later.ExerciseId == version.ExerciseId && later.Number > version.Number
            )
        );
        // The jobs first: if one ends between the two reads, its report is there.
        var running = await Db
            .Jobs.Where(job =>
                job.Kind == JobKind.Verify && newest.Any(version => version.Id == job.VersionId)
            )
            .Select(job => job.VersionId)
            .ToHashSetAsync();
        var versions = await newest
            .AsNoTracking()
            .Include(version => version.Findings)
            .ToListAsync();
        _rows =
        [
            .. Outline
                .On(_sheet)
                .Join(
                    versions,
                    exercise => exercise.Id,
                    version => version.ExerciseId,
                    (exercise, version) => new Row(exercise, version, running.Contains(version.Id))
                ),
        ];
    }

    private async Task<Outcome> PublishAsync(Posted form)
    {
        var shown = form.All("version");
        if (!shown.Order().SequenceEqual(Publishable.Select(row => $"{row.Version.Id}").Order()))
            throw new RefusedException(
                "The problems changed while you had this page open. Look at them again."
            );
        var versions = new List<(Exercise, ProblemVersion)>();
        foreach (var row in Publishable)
            versions.Add((row.Exercise, (await Db.Versions.FindAsync(row.Version.Id))!));
        await Contests.PublishAsync(Actor, versions);
        return new Outcome($"Published {NumberFormats.Count(versions.Count, "problem")}.");
    }

    private sealed record Row(Exercise Exercise, ProblemVersion Version, bool IsRunning)
    {
        public VerificationReport? Report => Version.Findings.Report;

        public bool HasPassed => !IsRunning && Report is { Passed: true };

        public bool HasFailed => !IsRunning && Report is { Passed: false };

        public string State =>
            IsRunning ? "Verifying"
            : HasPassed ? "Passed"
            : HasFailed ? NumberFormats.Count(Report!.Errors.Count, "error")
            : "Not verified";

        public string Publication =>
            !Exercise.IsPublished ? "No"
            : Exercise.VersionId == Version.Id ? "Yes"
            : $"Version {Exercise.Version!.Number} of {Version.Number}";
    }
}
