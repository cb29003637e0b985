using Judge.Core.Catalogue;
using Judge.Core.Written;

namespace Judge.Core.Courses;

/// <summary>An item of a course: a programming problem or a written exercise.</summary>
public sealed class Exercise
{
    public int Id { get; init; }
    public int CourseId { get; init; }
    public required string Slug { get; init; }
    public required string Title { get; set; }

    /// <summary>Null for practice, which has no deadline and earns no points in the course.</summary>
    public int? SheetId { get; set; }

    public Sheet? Sheet { get; set; }
    public int Position { get; set; }
    public decimal Points { get; set; } = 10;

    /// <summary>False until a tutor publishes it, and after one withdraws it.</summary>
    public bool IsPublished { get; set; }

    /// <summary>Counts only for practice. On a sheet, the sheet decides.</summary>
    public bool IsPracticeEditorialReleased { get; set; }

    /// <summary>The version on which new submissions are judged.</summary>
    public int? VersionId { get; set; }

    public ProblemVersion? Version { get; set; }

    /// <summary>Null for a programming problem.</summary>
    public WrittenTask? Written { get; set; }

    /// <summary>For reviewing a problem's code, in points of the course. Negative ones are deductions.</summary>
    internal IReadOnlyList<Criterion>? CodeRubric { get; set; }

    /// <summary>What a tutor marks by. Empty for a problem that only its tests decide.</summary>
    internal IReadOnlyList<Criterion> Rubric => Written?.Rubric ?? CodeRubric ?? [];

    /// <summary>The part of its points that a problem's tests decide.</summary>
    internal decimal TestPoints =>
        Math.Max(0, Points - (CodeRubric ?? []).Sum(criterion => Math.Max(0, criterion.Points)));

    /// <summary>Needs <see cref="Sheet"/> loaded. On practice exercises, students see each mark at once.</summary>
    internal bool AreMarksReleased => SheetId is null || Sheet!.AreMarksReleased;

    public bool IsWritten => Written is not null;

    /// <summary>Needs <see cref="Sheet"/> loaded.</summary>
    public bool IsOpenAt(DateTimeOffset now) =>
        IsPublished && (SheetId is null || Sheet!.IsOpenAt(now));

    /// <summary>Whether students see its editorial or model answer. Needs <see cref="Sheet"/> loaded.</summary>
    public bool IsEditorialReleased =>
        SheetId is null ? IsPracticeEditorialReleased : Sheet!.AreEditorialsReleased;

    /// <summary>Needs <see cref="Sheet"/> loaded.</summary>
    internal Feedback Feedback => SheetId is null ? Feedback.Explanations : Sheet!.Feedback;

    public Due DueFor(int userId) => SheetId is null ? default : Sheet!.DueFor(userId);

    /// <summary>A student whose extension still runs does not see the editorial or model answer yet.</summary>
    internal bool IsEditorialReleasedTo(int userId, DateTimeOffset now) =>
        IsEditorialReleased && (Sheet is null || !Sheet.IsExtendedAt(userId, now));
}
