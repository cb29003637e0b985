using Judge.Core.Courses;
using Judge.Core.Storage;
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

    private Dictionary<
        (int User, int Exercise),
        (DateTimeOffset At, decimal? Share)
    > Answers { get; init; } = [];

    private Dictionary<(int User, int Exercise), ScoreOverride> Overrides { get; init; } = [];

    /// <param name="userId">The only student of interest, or null for all.</param>
    public static async Task<Gradebook> LoadAsync(
        JudgeDb db,
        AttemptCache cache,
        int courseId,
        int? userId = null
    )
    {
        var answers = db.Answers.Where(answer => answer.Exercise.CourseId == courseId);
        var overrides = db
            .Overrides.AsNoTracking()
            .Where(score => score.Exercise.CourseId == courseId);
        if (userId is not null)
        {
            answers = answers.Where(answer => answer.UserId == userId);
            overrides = overrides.Where(score => score.UserId == userId);
        }
        return new Gradebook
        {
            Attempts = await cache.ReadAsync(db, courseId),
            Answers = await answers
                .Select(answer => new
                {
                    answer.UserId,
                    answer.ExerciseId,
                    answer.ReceivedAt,
                    answer.Share,
                })
                .ToDictionaryAsync(
                    answer => (answer.UserId, answer.ExerciseId),
                    answer => (answer.ReceivedAt, answer.Share)
                ),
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
        var cutOff = CutOffFor(exercise, audience);
        var cell = exercise.IsWritten
            ? WrittenCellOf(userId, exercise, audience)
            : Cell.Of(
                Attempts.Of(userId, exercise.Id),
                exercise.Points,
                exercise.DueFor(userId),
                exercise.Sheet?.Counting ?? Counting.Best,
                cutOff
            );
        return OverrideOf(userId, exercise) is { } score && Cell.IsBefore(score.At, cutOff)
            ? cell with
            {
                Points = score.Points,
                IsOverridden = true,
                IsSolved = score.Points >= exercise.Points,
            }
            : cell;
    }

    private Cell WrittenCellOf(int userId, Exercise exercise, Audience audience)
    {
        var isMarkKnown = audience == Audience.Tutors || exercise.Sheet?.AreMarksReleased != false;
        // The class does not see unmarked answers, because replacing one would change a frozen board.
        if (
            !Answers.TryGetValue((userId, exercise.Id), out var answer)
            || (audience == Audience.Class && (!isMarkKnown || answer.Share is null))
            || answer.At >= CutOffFor(exercise, audience)
        )
            return default;
        return Cell.OfAnswer(
            answer.At,
            isMarkKnown ? answer.Share : null,
            exercise.Points,
            exercise.DueFor(userId)
        );
    }
}
