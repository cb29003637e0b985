using Judge.Core.Results;

namespace Judge.Core.Catalogue;

/// <summary>The database stores these numbers, so they must not change.</summary>
public enum Preparation
{
    Pending = 0,
    Ready = 1,
    Failed = 2,
}

/// <summary>One edition of a problem. Its package never changes; an edit makes a new version.</summary>
public sealed class ProblemVersion
{
    public int Id { get; init; }
    public int ExerciseId { get; init; }

    /// <summary>Counts from 1 for each problem.</summary>
    public int Number { get; init; }

    /// <summary>The package's name, which goes into the seeds of its tests.</summary>
    public required string Name { get; init; }

    public DateTimeOffset CreatedAt { get; init; }

    /// <summary>Whether it came with Judge, so that a later release may replace it.</summary>
    public bool IsBundled { get; init; }

    /// <summary>The blob that lists the package's files as they were given.</summary>
    public required string Manifest { get; init; }

    /// <summary>The blob that lists them with the generated tests, answers and time limit.</summary>
    public string? PreparedManifest { get; set; }

    public Preparation Preparation { get; set; }

    /// <summary>Why preparing failed. For tutors only.</summary>
    public string? Failure { get; set; }

    /// <summary>The blob with the form from which the package was built, if it was written in the browser.</summary>
    public string? Draft { get; init; }

    public VersionFindings Findings { get; init; } = null!;
}

/// <summary>What is known about a version from running it. A table of its own, because it is large.</summary>
public sealed class VersionFindings
{
    public int VersionId { get; init; }

    /// <summary>What had to be corrected when the package was opened.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public VerificationReport? Report { get; set; }

    /// <summary>The reference solution's result, for students to compare with.</summary>
    public GradeResult? Reference { get; set; }
}
