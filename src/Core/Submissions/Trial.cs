using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Sources;

namespace Judge.Core.Submissions;

/// <summary>A run on the samples or on the student's own input. It is not graded, and not kept for long.</summary>
public sealed class Trial
{
    public const int LongestInput = 1 << 20;

    public int Id { get; init; }
    public int ExerciseId { get; init; }
    public Exercise Exercise { get; init; } = null!;
    public int VersionId { get; init; }
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public required string Language { get; init; }
    public required string Code { get; init; }
    public string? FileName { get; init; }

    /// <inheritdoc cref="SubmittedCode.OtherFiles" />
    internal IReadOnlyList<SourceFile>? OtherFiles { get; init; }

    /// <summary>Null for a run on the samples.</summary>
    public string? Input { get; init; }

    /// <summary>Null until it is done.</summary>
    public GradeResult? Result { get; set; }

    /// <summary>Run beside the samples, or alone if it is the student's input.</summary>
    internal Counterexample? Counterexample { get; init; }

    internal Explanation? Explanation { get; init; }
}
