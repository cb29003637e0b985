using Judge.Core.Courses;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Scoreboards;

/// <summary>Who looks at a result, which decides how much of it shows.</summary>
public enum Audience
{
    /// <summary>Everything, with marks that are not yet released.</summary>
    Tutors,

    /// <summary>The student whose result it is: no freeze, but only released marks.</summary>
    Owner,

    /// <summary>The scoreboard that students share: only released marks, and nothing after a freeze.</summary>
    Class,
}

/// <summary>Everything that points are computed from. Every page and export takes its points from here.</summary>
public sealed class Gradebook
{
    private Gradebook() { }

    public required CourseAttempts Attempts { get; init; }

    internal CourseTeams Teams { get; private init; } = new();

    private Dictionary<(int User, int Exercise), MarkedWork> Marked { get; init; } = [];

    private Dictionary<(int User, int Exercise), ScoreOverride> Overrides { get; init; } = [];

    /// <param name="userId">The only student of interest, or null for all.</param>
    public static async Task<Gradebook> LoadAsync(
        JudgeDb db,
        AttemptCache cache,
        int courseId,
        int? userId = null
    )
    {
        var teams = await CourseTeams.LoadAsync(db, courseId, userId);
        var answers = db.Answers.Where(answer => answer.Exercise.CourseId == courseId);
        var reviews = db.CodeReviews.Where(review => review.Submission.CourseId == courseId);
        var overrides = db
            .Overrides.AsNoTracking()
            .Where(score => score.Exercise.CourseId == courseId);
        if (userId is { } id)
        {
            List<int> authors = [id, .. teams.UserIds];
            answers = answers.Where(answer => authors.Contains(answer.UserId));
            reviews = reviews.Where(review => authors.Contains(review.Submission.UserId));
            overrides = overrides.Where(score => score.UserId == userId);
        }
        List<MarkedWork> marked =
        [
            .. await answers
                .Select(answer => new MarkedWork(
                    answer.UserId,
                    answer.ExerciseId,
                    answer.ReceivedAt,
                    answer.Share,
                    null
                ))
                .ToListAsync(),
            .. await reviews
                .Select(review => new MarkedWork(
                    review.Submission.UserId,
                    review.Submission.ExerciseId,
                    review.MarkedAt,
                    review.Points,
                    review.SubmissionId
                ))
                .ToListAsync(),
        ];
        return new Gradebook
        {
            Attempts = await cache.ReadAsync(db, courseId),
            Teams = teams,
            Marked = marked
                .GroupBy(work => (work.UserId, work.ExerciseId))
                .ToDictionary(own => own.Key, own => own.MaxBy(work => work.Order)!),
            Overrides = await overrides.ToDictionaryAsync(score =>
                (score.UserId, score.ExerciseId)
            ),
        };
    }

    public static DateTimeOffset? CutOffFor(Exercise exercise, Audience audience) =>
        audience == Audience.Class ? exercise.Sheet?.FreezesAt : null;

    public ScoreOverride? OverrideOf(int userId, Exercise exercise) =>
        Overrides.GetValueOrDefault((userId, exercise.Id));

    public Cell CellOf(int userId, Exercise exercise, Audience audience)
    {
        var cell = exercise.IsWritten
            ? WrittenCellOf(userId, exercise, audience)
            : CodeCellOf(userId, exercise, audience);
        return
            OverrideOf(userId, exercise) is { } score
            && Cell.IsBefore(score.At, CutOffFor(exercise, audience))
            ? cell with
            {
                Points = score.Points,
                IsOverridden = true,
                IsSolved = score.Points >= exercise.Points,
            }
            : cell;
    }

    internal decimal PointsOf(int userId, IEnumerable<Exercise> exercises, Audience audience) =>
        exercises.Sum(exercise => CellOf(userId, exercise, audience).Points);

    /// <summary>Those of the student and their team, in the order of receipt.</summary>
    internal IReadOnlyList<Attempt> AttemptsOf(int userId, Exercise exercise) =>
        Teams.Of(exercise.SheetId, userId) is { Count: > 1 } team
            ?
            [
                .. team.SelectMany(id => Attempts.Of(id, exercise.Id))
                    .OrderBy(attempt => (attempt.ReceivedAt, attempt.SubmissionId)),
            ]
            : Attempts.Of(userId, exercise.Id);

    /// <summary>
    /// The last submission that earns as much as the one that counts, since students tidy up what works.
    /// </summary>
    internal int? FindSubmissionToReview(int userId, Exercise exercise)
    {
        var due = exercise.DueFor(userId);
        return CodeCellOf(userId, exercise, Audience.Tutors).Counted is { } counted
            ? AttemptsOf(userId, exercise)
                .Last(attempt =>
                    attempt.Counts
                    && attempt.Share == counted.Share
                    && due.ShareKept(attempt.ReceivedAt) == due.ShareKept(counted.ReceivedAt)
                )
                .SubmissionId
            : null;
    }

    internal bool IsMarked(int userId, Exercise exercise) =>
        FindMarked(userId, exercise) is { Mark: not null } work
        && (exercise.IsWritten || work.SubmissionId == FindSubmissionToReview(userId, exercise));

    private static bool KnowsMarks(Exercise exercise, Audience audience) =>
        audience == Audience.Tutors || exercise.Sheet?.AreMarksReleased != false;

    private MarkedWork? FindMarked(int userId, Exercise exercise) =>
        Teams
            .Of(exercise.SheetId, userId)
            .Select(id => Marked.GetValueOrDefault((id, exercise.Id)))
            .OfType<MarkedWork>()
            .MaxBy(work => work.Order);

    private Cell CodeCellOf(int userId, Exercise exercise, Audience audience)
    {
        var (due, cutOff) = (exercise.DueFor(userId), CutOffFor(exercise, audience));
        var cell = Cell.Of(
            AttemptsOf(userId, exercise),
            exercise.TestPoints,
            due,
            exercise.Sheet?.Counting ?? Counting.Best,
            cutOff
        );
        if (exercise.CodeRubric is null || cell.Counted is not { } counted)
            return cell;
        if (
            !KnowsMarks(exercise, audience)
            || FindMarked(userId, exercise) is not { Mark: { } points } review
            || !Cell.IsBefore(review.At, cutOff)
        )
            return cell with { AwaitsReview = true };
        return cell with
        {
            Points = Math.Clamp(
                PointRules.Round(cell.Points + points * due.ShareKept(counted.ReceivedAt)),
                0,
                exercise.Points
            ),
        };
    }

    private Cell WrittenCellOf(int userId, Exercise exercise, Audience audience)
    {
        var isMarkKnown = KnowsMarks(exercise, audience);
        // The class does not see unmarked answers, because replacing one would change a frozen board.
        if (
            FindMarked(userId, exercise) is not { } answer
            || (audience == Audience.Class && (!isMarkKnown || answer.Mark is null))
            || answer.At >= CutOffFor(exercise, audience)
        )
            return default;
        return Cell.OfAnswer(
            answer.At,
            isMarkKnown ? answer.Mark : null,
            exercise.Points,
            exercise.DueFor(userId)
        );
    }

    /// <summary>
    /// An answer with its time of receipt and its share, or a review with its own time and its points.
    /// </summary>
    private sealed record MarkedWork(
        int UserId,
        int ExerciseId,
        DateTimeOffset At,
        decimal? Mark,
        int? SubmissionId
    )
    {
        /// <summary>Of a team's work, the last in this order counts.</summary>
        public (DateTimeOffset, int) Order => (At, SubmissionId ?? UserId);
    }
}
