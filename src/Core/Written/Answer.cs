using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Marking;

namespace Judge.Core.Written;

/// <summary>What a tutor gave for one criterion. It keeps the criterion, which may be edited later.</summary>
public sealed record CriterionMark(Criterion Criterion, decimal Points);

/// <summary>A student's answer to a written exercise, and its mark.</summary>
public sealed class Answer
{
    public const int LongestText = 50_000;

    public int Id { get; init; }
    public int ExerciseId { get; init; }
    public Exercise Exercise { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public string Text { get; private set; } = "";
    public DateTimeOffset ReceivedAt { get; private set; }
    public IReadOnlyList<CriterionMark>? Marks { get; private set; }

    /// <summary>The marks as a share of the rubric's points. Null until it is marked.</summary>
    public decimal? Share { get; private set; }

    public string Comment { get; private set; } = "";

    internal int? MarkerId { get; set; }

    /// <summary>The course's revision when it was last handed in.</summary>
    internal long Revision { get; set; }

    /// <summary>Why it can no longer be replaced, or null if it can.</summary>
    public string? FindLock(Exercise exercise, DateTimeOffset now) =>
        ReceivedAt == default ? null
        : Share is not null && exercise.Sheet?.AreMarksReleased != false
            ? "Your answer has been marked, so it can no longer be changed."
        // A later text would replace this one, and late work must never lower a result.
        : exercise.DueFor(UserId).IsLate(now)
            ? "The deadline has passed, so the answer that you handed in stands."
        : null;

    public void HandIn(Exercise exercise, string text, DateTimeOffset now)
    {
        if (FindLock(exercise, now) is { } reason)
            throw new RefusedException(reason);
        if (text != Text)
            Replace(text, now);
    }

    internal void Replace(string text, DateTimeOffset now) =>
        (Text, ReceivedAt, Marks, Share, Comment, MarkerId) = (text, now, null, null, "", null);

    /// <summary>Takes over the time and mark of a teammate's answer, which is about to be erased.</summary>
    internal void Inherit(Answer erased) =>
        (ReceivedAt, Marks, Share, Comment, MarkerId) = (
            erased.ReceivedAt,
            erased.Marks,
            erased.Share,
            erased.Comment,
            erased.MarkerId
        );

    public void Mark(WrittenTask task, IReadOnlyList<decimal> points, string comment)
    {
        Marks =
        [
            .. task.Rubric.Zip(points, (criterion, given) => new CriterionMark(criterion, given)),
        ];
        Share = points.Sum() / task.RubricPoints();
        Comment = comment;
    }

    /// <summary>Such as "2 of 3", in the points of the rubric. Null until it is marked.</summary>
    internal string? DescribeMark() => Marks?.Describe();
}
