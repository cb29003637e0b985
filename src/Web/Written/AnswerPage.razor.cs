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
            answer.ExerciseId == Exercise.Id && answer.UserId == Current.User.Id
        );
        _cell = (await LoadGradesAsync(Current.User.Id)).CellOf(
            Current.User.Id,
            Exercise,
            Audience.Owner
        );
    }

    private Task<Outcome> HandInAsync(Posted form)
    {
        RateLimits.Take(RateLimit.Posts, Current);
        return Answers
            .HandInAsync(Course, Current.User, Exercise, form["text"], Time.GetUtcNow())
            .ThenShow("Your answer is handed in.");
    }
}
