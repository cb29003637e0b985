using Judge.Core.Accounts;
using Judge.Core.Submissions;
using Judge.Core.Written;

namespace Judge.Core.Marking;

/// <summary>
/// A tutor's mark for the code of one submission. Of a student's or team's reviews, the last one counts.
/// </summary>
internal sealed class CodeReview
{
    public int SubmissionId { get; init; }
    public Submission Submission { get; init; } = null!;
    public IReadOnlyList<CriterionMark> Marks { get; set; } = [];

    /// <summary>The sum of the marks, which deductions can make negative.</summary>
    public decimal Points { get; set; }

    public string Comment { get; set; } = "";
    public int? MarkerId { get; set; }
    public DateTimeOffset MarkedAt { get; set; }
}

/// <summary>A tutor's remark on one line of a submission.</summary>
internal sealed class LineComment
{
    public int Id { get; init; }
    public int SubmissionId { get; init; }

    /// <summary>Null in a program of one file.</summary>
    public string? File { get; init; }

    public int Line { get; init; }
    public required string Text { get; init; }
    public int AuthorId { get; init; }
    public User Author { get; init; } = null!;
}

/// <summary>A comment that all tutors of a course can use again.</summary>
internal sealed class SavedComment
{
    public int Id { get; init; }
    public int CourseId { get; init; }
    public required string Text { get; init; }
    public int? AuthorId { get; init; }
}
