using Judge.Core.Written;
using Judge.Web.Text;

namespace Judge.Web.Written;

public sealed partial class MarkingPage
{
    private List<Entry> _queue = [];
    private int _place;
    private Answer? _answer;

    [Inject]
    private AnswerOperations Answers { get; set; } = null!;

    [Inject]
    private SheetOperations Sheets { get; set; } = null!;

    private IReadOnlyList<Criterion> Rubric => Exercise.Written!.Rubric;

    protected override async Task LoadAsync()
    {
        if (!Exercise.IsWritten)
            throw new NotFoundException();
        var answers = Db.Answers.Where(answer => answer.ExerciseId == Exercise.Id);
        _queue = await answers
            .OrderBy(answer => answer.Id)
            .Select(answer => new Entry(answer.UserId, answer.Share != null))
            .ToListAsync();
        _place = _queue.FindIndex(entry => entry.UserId == QueryNumber("user"));
        if (_place >= 0)
            _answer = await answers
                .Include(answer => answer.User)
                .SingleAsync(answer => answer.UserId == _queue[_place].UserId);
        // The address always names the student, so that a mark cannot go to a different answer.
        else if (UrlAt(_queue.FindIndex(entry => !entry.IsMarked)) is { } first)
            Http.Response.Redirect(first);
    }

    private string? UrlAt(int place) =>
        place >= 0 && place < _queue.Count
            ? $"{ExerciseUrl}/marking?user={_queue[place].UserId}"
            : null;

    private static string SeenStamp(Answer answer) => $"{answer.ReceivedAt.UtcTicks}";

    private static string FieldOf(Criterion criterion) => $"points{criterion.Id}";

    /// <summary>In proportion, if the criterion's points have changed since it was marked.</summary>
    private static string SavedFor(Answer answer, Criterion criterion) =>
        answer.MarkFor(criterion) switch
        {
            null => "0",
            var mark when mark.Criterion.Points == criterion.Points => mark.Points.Plain(),
            var mark => PointRules
                .Round(mark.Points * criterion.Points / mark.Criterion.Points)
                .Plain(),
        };

    private string ShownFor(Answer answer, Criterion criterion) =>
        HttpMethods.IsPost(Http.Request.Method)
        && Http.Request.Form[FieldOf(criterion)] is [{ } typed]
            ? typed
            : SavedFor(answer, criterion);

    private List<decimal> ReadPoints(Posted form) =>
        Rubric.All(criterion => form.Has(FieldOf(criterion)))
            ?
            [
                .. Rubric.Select(
                    (criterion, index) =>
                        form.Number(
                            FieldOf(criterion),
                            $"Criterion {index + 1}",
                            0,
                            criterion.Points
                        )
                ),
            ]
            : throw new RefusedException(
                "The rubric has gained a criterion while you were marking. Check the points, and save again."
            );

    // An unmarked answer shows zeros as well, so only the sum reveals a colleague's mark of no points.
    private string PostedSum(Posted form) =>
        $"{ReadPoints(form).Sum().Plain()} of {Exercise.Written!.RubricPoints().Plain()}";

    // Runs before the check for a colleague's edit, because a replaced answer has lost its mark.
    private static Task RequireSameAnswerAsync(Answer answer, Posted form) =>
        form["seen"] == SeenStamp(answer)
            ? Task.CompletedTask
            : throw new RefusedException(
                "The student has replaced this answer while you were reading. The new one is shown; mark that."
            );

    private Task<Outcome> MarkAsync(Answer answer, Posted form)
    {
        var next = _queue.FindIndex(_place + 1, entry => !entry.IsMarked);
        return Answers
            .MarkAsync(Actor, Exercise, answer, ReadPoints(form), form["comment"])
            .ThenShow(
                $"The mark for {answer.User.DisplayName.Isolated()} is saved.",
                UrlAt(next) ?? $"{ExerciseUrl}/marking"
            );
    }

    private Task<Outcome> ReleaseAsync(Sheet sheet) =>
        Sheets.ReleaseMarksAsync(Actor, sheet).ThenShow("The marks are released.");

    private sealed record Entry(int UserId, bool IsMarked);
}
