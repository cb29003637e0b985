using Judge.Core.Scoreboards;
using Judge.Core.Written;

namespace Judge.Web.Written;

public sealed partial class AnswerPage
{
    private Answer? _answer;
    private Cell _cell;

    [Inject]
    private AnswerOperations Answers { get; set; } = null!;

    [Inject]
    private TimeProvider Time { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        if (!Exercise.IsWritten)
            throw new NotFoundException();
        _answer = await Db.Answers.SingleOrDefaultAsync(answer =>
            answer.ExerciseId == Exercise.Id && answer.UserId == Visit.User.Id
        );
        _cell = (await LoadGradesAsync(Visit.User.Id)).CellOf(
            Visit.User.Id,
            Exercise,
            Audience.Owner
        );
    }

    private Task<Outcome> HandInAsync(Posted form)
    {
        RateLimits.Take(Pace.Posts, Visit);
        return Answers
            .HandInAsync(Course, Visit.User, Exercise, form["text"], Time.GetUtcNow())
            .ThenShow("Your answer is handed in.");
    }
}
