using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Web.Text;

namespace Judge.Web.Insights;

public sealed partial class InsightsPage
{
    private const int StuckAfter = 3;
    private const int TestsShown = 8;

    private static readonly int[] RuntimeSteps =
    [
        0,
        10,
        20,
        50,
        100,
        200,
        500,
        1000,
        2000,
        5000,
        10_000,
        int.MaxValue,
    ];

    private List<Student> _students = [];
    private int _classSize;
    private List<(string, int, Verdict?)> _failingTests = [];

    private List<Student> Stuck =>
        [
            .. _students
                .Where(student => !student.HasSolved && student.Attempts.Count >= StuckAfter)
                .OrderByDescending(student => student.Attempts.Count),
        ];

    private List<(string, int, Verdict?)> VerdictMix =>
        [
            .. _students
                .SelectMany(student => student.Attempts)
                .GroupBy(attempt => attempt.Verdict)
                .OrderBy(group => group.Key)
                .Select(group => (group.Key?.Title() ?? "Waiting", group.Count(), group.Key)),
        ];

    private List<(string, int, Verdict?)> Runtimes
    {
        get
        {
            var times = _students
                .Where(student => student.HasSolved)
                .Select(student =>
                    student
                        .Attempts.Where(attempt => attempt.IsAccepted)
                        .Min(attempt => attempt.CpuMs)
                )
                .ToList();
            return
            [
                .. RuntimeSteps
                    .Zip(RuntimeSteps.Skip(1), (from, to) => (From: from, To: to))
                    .Where(step =>
                        times.Count > 0 && step.To > times.Min() && step.From <= times.Max()
                    )
                    .Select(step =>
                        (
                            $"{NumberFormats.Milliseconds(step.From)} "
                                + (
                                    step.To == int.MaxValue
                                        ? "and more"
                                        : $"to {NumberFormats.Milliseconds(step.To)}"
                                ),
                            times.Count(time => time >= step.From && time < step.To),
                            (Verdict?)null
                        )
                    ),
            ];
        }
    }

    protected override async Task LoadAsync()
    {
        if (Exercise.IsWritten)
            throw new NotFoundException();
        var grades = await LoadGradesAsync();
        var entrants = await Current.LoadEntrantsAsync(Audience.Tutors);
        _classSize = entrants.Count;
        _students =
        [
            .. entrants
                .Select(entrant => new Student(
                    entrant,
                    grades.AttemptsOf(entrant.UserId, Exercise)
                ))
                .Where(student => student.Attempts.Count > 0),
        ];
        _failingTests = await CountFailingTestsAsync();
        await LoadCounterexamplesAsync();
    }

    // By each student's last rejected submission, so that one student's fifty tries count once.
    private async Task<List<(string, int, Verdict?)>> CountFailingTestsAsync()
    {
        var rejected = _students
            .Select(student =>
                student
                    .Attempts.LastOrDefault(attempt =>
                        attempt is { Counts: true, IsAccepted: false }
                    )
                    ?.SubmissionId
            )
            .OfType<int>()
            .ToList();
        var results = await Db
            .Judgings.Where(judging =>
                judging.IsCurrent
                && judging.Detail != null
                && EF.Parameter(rejected).Contains(judging.SubmissionId)
            )
            .Select(judging => judging.Detail!.Result)
            .ToListAsync();
        return
        [
            .. results
                .SelectMany(result => result.Tests)
                .Where(test => test.Verdict != Verdict.AC)
                .CountBy(test => test.Name)
                .OrderByDescending(test => test.Value)
                .ThenBy(test => test.Key, StringComparer.Ordinal)
                .Take(TestsShown)
                .Select(test => (test.Key, test.Value, (Verdict?)Verdict.WA)),
        ];
    }

    private sealed record Student(Entrant Entrant, IReadOnlyList<Attempt> Attempts)
    {
        public bool HasSolved => Attempts.Any(attempt => attempt.IsAccepted);
    }
}
