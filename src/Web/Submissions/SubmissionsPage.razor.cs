using Judge.Core.Results;
using Judge.Core.Submissions;

namespace Judge.Web.Submissions;

public sealed partial class SubmissionsPage
{
    private const int PageSize = 50;

    private List<Row> _rows = [];
    private List<(string, string)> _people = [];

    private IEnumerable<(string, string)> Problems =>
        Outline
            .Exercises.Where(exercise => !exercise.IsWritten)
            .Select(exercise => (exercise.Slug, exercise.Title));

    private bool ShowsAuthors =>
        Current.IsStaff || _rows.Exists(row => row.UserId != Current.User.Id);

    protected override async Task LoadAsync()
    {
        var judgings = Db.Judgings.Where(judging => judging.IsCurrent);
        if (Enum.TryParse<Verdict>(Query("verdict"), out var verdict))
            judgings = judgings.Where(judging => judging.Verdict == verdict);
        _rows = await (
            from submission in Filter(Current.ListedSubmissions)
            join judging in judgings on submission.Id equals judging.SubmissionId
            orderby submission.Id descending
            select new Row(
                submission.Id,
                submission.ExerciseId,
                submission.UserId,
                submission.User.DisplayName,
                submission.Language,
                submission.ReceivedAt,
                judging.Verdict,
                judging.Score,
                judging.CpuMs,
                judging.MemoryKiB
            )
        )
            .Take(PageSize + 1)
            .ToListAsync();
        if (Current.IsStaff)
            _people = await LoadPeopleAsync();
    }

    private IQueryable<Submission> Filter(IQueryable<Submission> submissions)
    {
        if (Query("problem") is { } slug)
        {
            var exerciseId = Outline.Find(slug)?.Id ?? 0;
            submissions = submissions.Where(submission => submission.ExerciseId == exerciseId);
        }
        if (QueryNumber("user") is { } userId)
            submissions = Current.WorkOf(submissions, [userId]);
        if (Query("language") is { } language)
            submissions = submissions.Where(submission => submission.Language == language);
        return QueryNumber("before") is { } before
            ? submissions.Where(submission => submission.Id < before)
            : submissions;
    }

    private async Task<List<(string, string)>> LoadPeopleAsync()
    {
        var listed = Current.Listed;
        var members = await Db
            .Members.Where(member =>
                member.CourseId == Course.Id && member.UserId != Current.User.Id
            )
            .Select(member => new { member.UserId, member.User.DisplayName })
            .ToListAsync();
        return
        [
            ($"{Current.User.Id}", "Me"),
            .. members
                .Where(member => listed?.Contains(member.UserId) != false)
                .OrderBy(member => member.DisplayName, StringComparer.OrdinalIgnoreCase)
                .Select(member => ($"{member.UserId}", member.DisplayName)),
        ];
    }

    private static IEnumerable<(string, string)> OrAll(IEnumerable<(string, string)> options) =>
        options.Prepend(("", "All"));

    private sealed record Row(
        int Id,
        int ExerciseId,
        int UserId,
        string UserName,
        string Language,
        DateTimeOffset ReceivedAt,
        Verdict? Verdict,
        decimal Score,
        int CpuMs,
        long MemoryKiB
    );
}
