using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Submissions;
using Judge.Web.Text;

namespace Judge.Web.Insights;

// The class's submissions by the small input on which they fail.
public sealed partial class InsightsPage
{
    private const int GroupsShown = 6;

    private List<FailureGroup> _failures = [];
    private List<FailureGroup> _wronglyAccepted = [];
    private int _checkedCount;
    private int _uncheckedCount;

    [Inject]
    private ExplanationOperations Explanations { get; set; } = null!;

    private Problem Problem => Shelf.Open(Exercise.Version!);

    private string CheckSummary =>
        _checkedCount == 0
            ? "Tries small inputs on each student's last accepted submission. Students see nothing of it."
            : $"A failing input was found for {_wronglyAccepted.Sum(group => group.Members.Count)} of "
                + $"{NumberFormats.Count(_checkedCount, "accepted submission")}.";

    private async Task LoadCounterexamplesAsync()
    {
        _uncheckedCount = await Db.Jobs.CountAsync(job =>
            job.Kind == JobKind.CheckTests && job.VersionId == Exercise.VersionId
        );
        (_failures, _) = await GroupAsync(student =>
            student.HasSolved ? null : student.Attempts.LastOrDefault(attempt => attempt.Counts)
        );
        (_wronglyAccepted, _checkedCount) = await GroupAsync(student =>
            student.Attempts.LastOrDefault(attempt => attempt.IsAccepted)
        );
    }

    /// <returns>The largest group first, and how many of the chosen submissions have been examined.</returns>
    private async Task<(List<FailureGroup>, int)> GroupAsync(Func<Student, Attempt?> choose)
    {
        var names = _students
            .Where(student => choose(student) is not null)
            .GroupBy(student => choose(student)!.SubmissionId, student => student.Entrant.Name)
            .ToDictionary(team => team.Key, team => string.Join(" and ", team));
        var ids = names.Keys.ToList();
        var examined = await Db
            .Judgings.Where(judging =>
                judging.IsCurrent
                && judging.VersionId == Exercise.VersionId
                && judging.Detail!.Explanation != null
                && EF.Parameter(ids).Contains(judging.SubmissionId)
            )
            .OrderBy(judging => judging.SubmissionId)
            .Select(judging => new { judging.SubmissionId, judging.Detail!.Explanation })
            .ToListAsync();
        var groups = examined
            .Where(row => row.Explanation!.Counterexample is not null)
            .GroupBy(row => row.Explanation!.Counterexample!.Input)
            .OrderByDescending(same => same.Count())
            .Select(same => new FailureGroup(
                same.First().Explanation!.Counterexample!,
                [.. same.Select(row => (names[row.SubmissionId], row.SubmissionId))]
            ));
        return ([.. groups], examined.Count);
    }

    private List<string> GroupsFor(FailureGroup group) =>
        ExplanationOperations.GroupsFor(Problem, group.Example);

    private async Task<Outcome> CheckTestsAsync() =>
        await Explanations.CheckTestsAsync(Exercise) > 0
            ? new Outcome(Url: $"{ExerciseUrl}/insights#check")
            : new Outcome("Every accepted submission has been tried already.");

    private async Task<Outcome> AddTestAsync(FailureGroup group, Posted form)
    {
        var rejudge = await Explanations.AddTestAsync(
            Actor,
            Exercise,
            group.Example,
            form.Find("group") ?? GroupsFor(group)[0]
        );
        return new Outcome(
            "The test is added, and new submissions face it.",
            $"{CourseUrl}/manage/rejudges/{rejudge.Id}"
        );
    }

    private sealed record FailureGroup(
        Counterexample Example,
        List<(string Name, int SubmissionId)> Members
    );
}
