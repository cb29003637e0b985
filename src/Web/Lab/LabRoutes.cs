using System.Text;
using Judge.Core.Catalogue;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Studies;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Reports;
using Judge.Core.Studies.Runs;

namespace Judge.Web.Lab;

/// <summary>Who may see which study, its address, and its downloads.</summary>
internal static class LabRoutes
{
    public static string UrlOfStudy(this Course course, int id) => $"{course.Url()}/studies/{id}";

    /// <summary>Tutors see all of the course's; students those that they started, on problems that are open.</summary>
    public static IQueryable<StudyRun> StudyRunsFor(this JudgeDb db, RequestContext current)
    {
        var (submissions, userId, isTutor) = (
            current.Submissions.Select(submission => submission.Id),
            current.User.Id,
            current.IsTutor
        );
        return db.StudyRuns.Where(run =>
            submissions.Contains(run.SubmissionId) && (isTutor || run.UserId == userId)
        );
    }

    /// <summary>Null until the run is done. Needs its version and samples loaded.</summary>
    public static async Task<StudyReport?> ReportOfAsync(
        this ProblemShelf shelf,
        StudyRun run,
        RequestContext current
    )
    {
        if (run.Samples?.Measurement is not { } measurement)
            return null;

        var study = shelf.Open(run.Version).Recipe.FindStudy(run.Study)!;
        var ids = run.AllSubmissionIds();
        var codes = await current
            .Submissions.Where(submission => ids.Contains(submission.Id))
            .Select(submission => new { submission.Id, submission.Code })
            .AsNoTracking()
            .ToDictionaryAsync(found => found.Id, found => found.Code);

        IReadOnlyList<SourceFile>? SourceOf(int index) =>
            index < ids.Count ? codes.GetValueOrDefault(ids[index])?.ListFiles()
            : current.IsTutor
                ? CountedProgram.ReadSource(study.Examples[run.Examples[index - ids.Count]])
            : null;

        var programs = measurement.Programs.Select(
            (program, index) =>
                SourceOf(index) is { } source ? WithCode(program, source) : WithoutCode(program)
        );
        return new StudyReport(
            run.Version.Name,
            study,
            measurement with
            {
                Programs = [.. programs],
            }
        );
    }

    public static void MapLabDownloads(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet(Urls.CourseRoute + "/studies/{id:int}/{file}", SendAsync)
            .Needs(AccessLevel.Member);

    private static async Task<IResult> SendAsync(
        int id,
        string file,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf
    )
    {
        var run = await db.StudyRunsFor(current)
            .Include(run => run.Version)
            .Include(run => run.Samples)
            .SingleOrDefaultAsync(run => run.Id == id);
        if (run is null || await shelf.ReportOfAsync(run, current) is not { } report)
            return Results.NotFound();
        IResult Send(string text, string type) =>
            Results.File(
                Encoding.UTF8.GetBytes(text),
                $"{type}; charset=utf-8",
                $"{run.Study}-{id}-{file}"
            );
        return file switch
        {
            "points.csv" => Send(StudyCsv.OfPoints(report), "text/csv"),
            "samples.csv" => Send(StudyCsv.OfSamples(report), "text/csv"),
            "report.html" => Send(await ReportFile.RenderAsync(report), "text/html"),
            _ => Results.NotFound(),
        };
    }

    private static MeasuredProgram WithCode(
        MeasuredProgram program,
        IReadOnlyList<SourceFile> source
    ) =>
        program.Counted is { } counted
            ? program with
            {
                Counted = counted with { Source = source },
            }
            : program;

    /// <summary>A compiler's message would quote the source, and the counts of lines would outline it.</summary>
    private static MeasuredProgram WithoutCode(MeasuredProgram program) =>
        program with
        {
            Failures = [.. program.Failures.Select(failure => failure with { Message = null })],
            Counted = program.Counted is { } counted ? counted with { HidesLines = true } : null,
        };
}
