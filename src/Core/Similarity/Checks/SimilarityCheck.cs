using Judge.Core.Storage;

namespace Judge.Core.Similarity.Checks;

/// <summary>The database stores these numbers, so they must not change.</summary>
internal enum CheckState
{
    Pending = 0,
    Done = 1,
    Failed = 2,
}

/// <summary>The latest comparison of one problem's submissions. A pending row is the request for it.</summary>
internal sealed class SimilarityCheck
{
    public int ExerciseId { get; init; }

    public CheckState State { get; set; }

    /// <summary>From 0 to 100, while it is pending.</summary>
    public int Progress { get; set; }

    /// <summary>When the last finished comparison read the submissions.</summary>
    public DateTimeOffset? ComparedAt { get; set; }

    /// <summary>How many of the class's submissions it compared.</summary>
    public int SubmissionCount { get; set; }

    public int TooShortCount { get; set; }

    /// <summary>Announced with every request.</summary>
    public static Topic Requests { get; } = new("SimilarityRequests", 0);

    public static Topic TopicOf(int exerciseId) => new(nameof(SimilarityCheck), exerciseId);
}
