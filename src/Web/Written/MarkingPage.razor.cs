using Judge.Core.Marking;
using Judge.Core.Results;
using Judge.Core.Teams;
using Judge.Core.Written;
using Judge.Web.Marking;
using Judge.Web.Text;

namespace Judge.Web.Written;

/// <summary>
/// Takes a tutor through the answers to a written exercise, or the programs for a problem with a rubric.
/// </summary>
public sealed partial class MarkingPage
{
    private List<WorkToMark> _queue = [];
    private int _place;

    /// <summary>Who is marking what, by the first member of each team.</summary>
    private Dictionary<int, string> _colleagues = [];

    private string _names = "";
    private GivenMark? _mark;
    private Answer? _answer;
    private List<AnswerFile> _files = [];
    private ReviewedCode? _code;
    private Verdict? _verdict;

    [Inject]
    private AnswerOperations Answers { get; set; } = null!;

    [Inject]
    private ReviewOperations Reviews { get; set; } = null!;

    [Inject]
    private MarkingOperations Marking { get; set; } = null!;

    [Inject]
    private SheetOperations Sheets { get; set; } = null!;

    private IReadOnlyList<Criterion> Rubric => Exercise.Rubric;
    private WorkToMark? Work => _queue.ElementAtOrDefault(_place);
    private string Noun => Exercise.IsWritten ? "answer" : "program";
    private DateTimeOffset ReceivedAt => _answer?.ReceivedAt ?? _code!.Submission.ReceivedAt;
    private string SeenStamp => $"{_code?.Submission.Id ?? ReceivedAt.UtcTicks}";

    protected override async Task LoadAsync()
    {
        var userId = QueryNumber("user");
        if (Rubric.Count == 0)
            throw new NotFoundException();
        _queue = await WorkToMark.ListAsync(Db, await LoadGradesAsync(), Exercise, Current.Listed);
        _place = _queue.FindIndex(work => work.Team.Contains(userId ?? 0));
        if (_place < 0 && userId is { } id && !Current.Reach.Includes(id))
            throw new NotFoundException();

        if (Work is { IsMarked: false } && HttpMethods.IsGet(Http.Request.Method))
            await Marking.ClaimAsync(Actor, Exercise, [Work]);
        // The address always names the student, so that a mark cannot go to different work.
        else if (Work is null && await ClaimNextAsync() is { } first)
            Http.Response.Redirect(UrlOf(first)!);
        _colleagues = await Db
            .MarkingClaims.Where(claim =>
                claim.ExerciseId == Exercise.Id
                && claim.MarkerId != Current.User.Id
                && claim.EndsAt > Current.Now
            )
            .Select(claim => new { claim.UserId, claim.Marker.DisplayName })
            .ToDictionaryAsync(claim => claim.UserId, claim => claim.DisplayName);
        if (Work is not null)
            await LoadWorkAsync(Work);
    }

    private async Task LoadWorkAsync(WorkToMark work)
    {
        var names = await Db
            .Users.Where(user => work.Team.Contains(user.Id))
            .OrderBy(user => user.DisplayName)
            .Select(user => user.DisplayName)
            .ToListAsync();
        _names = names is [var only]
            ? only
            : string.Join(", ", names.Select(name => name.Isolated()));
        _mark = await GivenMark.FindAsync(Db, Exercise, work.Team);
        if (work.SubmissionId is not { } id)
        {
            _answer = await Db.FindAnswerAsync(Exercise.Id, work.Team);
            _files = await Db.FilesOfAsync(_answer);
            return;
        }
        var judging = await Db
            .Judgings.Include(known => known.Submission.Code)
            .SingleAsync(known => known.SubmissionId == id && known.IsCurrent);
        (_code, _verdict) = (
            await ReviewedCode.LoadAsync(Db, Current, Exercise, judging.Submission),
            judging.Verdict
        );
    }

    /// <summary>The next unmarked work that no colleague has, going round to the start.</summary>
    private Task<WorkToMark?> ClaimNextAsync() =>
        Marking.ClaimAsync(
            Actor,
            Exercise,
            [.. _queue.Skip(_place + 1).Concat(_queue.Take(_place)).Where(work => !work.IsMarked)]
        );

    /// <param name="direction">1 for what follows the shown work, -1 for what precedes it.</param>
    private IEnumerable<WorkToMark> FreeWork(int direction) =>
        (direction > 0 ? _queue.Skip(_place + 1) : _queue.Take(_place).Reverse()).Where(work =>
            !_colleagues.ContainsKey(work.Team[0])
        );

    private string? UrlOf(WorkToMark? work) =>
        work is null ? null : InGroup($"{ExerciseUrl}/marking?user={work.Team[0]}");

    private static string FieldOf(Criterion criterion) => $"points{criterion.Id}";

    /// <summary>In proportion, if the criterion's points have changed since it was marked.</summary>
    private string SavedFor(Criterion criterion) =>
        _mark?.Marks.For(criterion) switch
        {
            null => "0",
            var mark when mark.Criterion.Points == criterion.Points => mark.Points.Plain(),
            var mark => PointRules
                .Round(mark.Points * criterion.Points / mark.Criterion.Points)
                .Plain(),
        };

    private string ShownFor(Criterion criterion) =>
        HttpMethods.IsPost(Http.Request.Method)
        && Http.Request.Form[FieldOf(criterion)] is [{ } typed]
            ? typed
            : SavedFor(criterion);

    private List<decimal> ReadPoints(Posted form) =>
        Rubric.All(criterion => form.Has(FieldOf(criterion)))
            ?
            [
                .. Rubric.Select(
                    (criterion, index) =>
                        form.Number(
                            FieldOf(criterion),
                            $"Criterion {index + 1}",
                            Math.Min(0, criterion.Points),
                            Math.Max(0, criterion.Points)
                        )
                ),
            ]
            : throw new RefusedException(
                "The rubric has gained a criterion while you were marking. Check the points, and save again."
            );

    // Unmarked work shows zeros as well, so only the sum reveals a colleague's mark of no points.
    private string PostedSum(Posted form) =>
        Rubric
            .Zip(ReadPoints(form), (criterion, points) => new CriterionMark(criterion, points))
            .ToList()
            .Describe();

    // Runs before the check for a colleague's edit, because a replaced answer has lost its mark.
    private Task RequireSameWorkAsync(Posted form) =>
        form["seen"] == SeenStamp
            ? Task.CompletedTask
            : throw new RefusedException(
                $"The student has replaced this {Noun} while you were reading. The new one is shown; mark that."
            );

    private async Task<Outcome> MarkAsync(Posted form)
    {
        await (
            _code is null
                ? Answers.MarkAsync(Actor, Exercise, _answer!, ReadPoints(form), form["comment"])
                : Reviews.MarkAsync(
                    Actor,
                    Exercise,
                    _code.Submission,
                    ReadPoints(form),
                    form["comment"]
                )
        );
        return new Outcome(
            $"The mark for {_names.Isolated()} is saved.",
            UrlOf(await ClaimNextAsync()) ?? InGroup($"{ExerciseUrl}/marking")
        );
    }

    private Task<Outcome> ReleaseAsync(Sheet sheet) =>
        Sheets.ReleaseMarksAsync(Actor, sheet).ThenShow("The marks are released.");
}
