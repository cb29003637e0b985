using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Sources;

namespace Judge.Core.Submissions;

public sealed class Submission
{
    public int Id { get; init; }
    public int CourseId { get; init; }
    public int ExerciseId { get; init; }
    public Exercise Exercise { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public DateTimeOffset ReceivedAt { get; init; }
    public required string Language { get; init; }

    /// <summary>
    /// The course's revision when this submission or its verdict last changed, so that scoreboards
    /// read only what is new to them.
    /// </summary>
    public long Revision { get; set; }

    public SubmittedCode Code { get; init; } = null!;
}

/// <summary>A table of its own, so that lists and scoreboards do not read the code.</summary>
public sealed class SubmittedCode
{
    public int SubmissionId { get; init; }
    public required string Text { get; init; }
    public string? FileName { get; init; }

    /// <summary>Null for a program of one file. Otherwise the text above is that of the first file.</summary>
    internal IReadOnlyList<SourceFile>? OtherFiles { get; init; }

    /// <param name="fallbackName">For a single file that came without a name.</param>
    internal List<SourceFile> ListFiles(string fallbackName = "Source") =>
        [new(FileName ?? fallbackName, Text), .. OtherFiles ?? []];
}
