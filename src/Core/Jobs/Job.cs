using System.Text.Json.Serialization;
using Judge.Core.Catalogue;
using Judge.Core.Results;
using Judge.Core.Studies.Runs;
using Judge.Core.Submissions;

namespace Judge.Core.Jobs;

/// <summary>The numbers are stored.</summary>
public enum JobKind
{
    /// <summary>Makes a version's tests.</summary>
    Prepare = 0,

    /// <summary>Prepares a version and checks it against its example solutions.</summary>
    Verify = 1,

    /// <summary>Judges a version's reference solution, for comparison.</summary>
    MeasureReference = 2,
    Grade = 3,
    Try = 4,
    Study = 5,

    /// <summary>Explains a failed submission or trial.</summary>
    Explain = 6,

    /// <summary>Looks for a counterexample to an accepted submission.</summary>
    CheckTests = 7,
}

/// <summary>Lower numbers go first. They are stored, with gaps for later kinds of work.</summary>
public enum Priority
{
    /// <summary>Preparing a problem that somebody is waiting for.</summary>
    Awaited = 10,
    Submission = 20,
    Authoring = 30,
    Explanation = 33,
    Study = 35,
    Preparation = 40,
    Reference = 50,
    Rejudge = 90,
    CheckTests = 92,

    /// <summary>A tutor has the whole class measured.</summary>
    ClassStudy = 95,
}

/// <summary>What a running job has found so far, for pages to show.</summary>
public sealed record JobProgress(
    string? Step,
    IReadOnlyList<TestResult> Tests,
    int Done = 0,
    int Total = 0
)
{
    /// <summary>As much of it as is known.</summary>
    [JsonInclude]
    internal Explanation? Explanation { get; init; }
}

/// <summary>
/// Work that is still to be done. The row is added in the same transaction as its subject and
/// removed in the same one as its result, so work is never lost and never counts twice.
/// </summary>
public sealed class Job
{
    public long Id { get; init; }
    public JobKind Kind { get; init; }
    public Priority Priority { get; init; }

    /// <summary>The round in which it runs. Each student has one job a round.</summary>
    public long Turn { get; set; }

    public int? UserId { get; init; }

    /// <summary>The language that a worker must have to take it.</summary>
    public string? Language { get; init; }

    public int VersionId { get; init; }
    public ProblemVersion Version { get; init; } = null!;
    public int? JudgingId { get; init; }
    public Judging? Judging { get; init; }
    public int? TrialId { get; init; }
    public Trial? Trial { get; init; }
    public int? StudyRunId { get; init; }
    public StudyRun? StudyRun { get; init; }

    /// <summary>How often a worker has taken it and neither finished nor given it back.</summary>
    public int Attempts { get; init; }

    /// <summary>Known only to the worker that holds the job. Null while it waits.</summary>
    public Guid? Lease { get; init; }

    public DateTimeOffset? LeaseEndsAt { get; init; }

    /// <summary>The <see cref="WorkerStatus.Name"/> of the worker that took it last.</summary>
    public string? Worker { get; init; }

    public JobProgress? Progress { get; init; }

    /// <summary>It has compiled and been run on the samples, and has given way to those that have not.</summary>
    internal bool AreSamplesRun { get; init; }

    public static Job For(JobKind kind, ProblemVersion version, Priority priority) =>
        new()
        {
            Kind = kind,
            VersionId = version.Id,
            Priority = priority,
        };

    /// <summary>The job that follows this one when it has stopped after the samples.</summary>
    internal Job ToFinish(JobProgress? samples) =>
        new()
        {
            Kind = Kind,
            Priority = Priority,
            Turn = Turn,
            UserId = UserId,
            Language = Language,
            VersionId = VersionId,
            JudgingId = JudgingId,
            Progress = samples,
            AreSamplesRun = true,
        };

    internal static Job ToGrade(Judging judging, Priority priority) =>
        new()
        {
            Kind = JobKind.Grade,
            Priority = priority,
            UserId = judging.Submission.UserId,
            Language = judging.Submission.Language,
            VersionId = judging.VersionId,
            Judging = judging,
        };

    /// <param name="judging">With its submission, and finished.</param>
    internal static Job ToExplain(Judging judging) =>
        new()
        {
            Kind = judging.CanBeExplained ? JobKind.Explain : JobKind.CheckTests,
            Priority = judging.CanBeExplained ? Priority.Explanation : Priority.CheckTests,
            UserId = judging.Submission.UserId,
            Language = judging.Submission.Language,
            VersionId = judging.VersionId,
            JudgingId = judging.Id,
        };

    internal static Job ToExplain(Trial trial) =>
        new()
        {
            Kind = JobKind.Explain,
            Priority = Priority.Explanation,
            UserId = trial.UserId,
            Language = trial.Language,
            VersionId = trial.VersionId,
            TrialId = trial.Id,
        };

    internal static Job ToTry(Trial trial) =>
        new()
        {
            Kind = JobKind.Try,
            Priority = Priority.Submission,
            UserId = trial.UserId,
            Language = trial.Language,
            VersionId = trial.VersionId,
            Trial = trial,
        };
}
