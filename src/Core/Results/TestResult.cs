using System.Text.Json.Serialization;

namespace Judge.Core.Results;

/// <summary>How a program did on one test. Show students only <see cref="ForStudents"/>.</summary>
/// <param name="Name">The test's path below <c>data/</c>, such as <c>secret/01</c>.</param>
/// <param name="MemoryKiB">Peak resident memory.</param>
public sealed record TestResult(string Name, Verdict Verdict, int CpuMs, int WallMs, long MemoryKiB)
{
    /// <summary>How much of a program's output and errors a result keeps.</summary>
    public const int ExcerptBytes = 4096;

    /// <summary>A remark that is safe to show to the student, even on a hidden test.</summary>
    public string? Message { get; init; }

    /// <summary>Whether students may see this test's data: true for samples.</summary>
    public bool IsOpen { get; init; }

    /// <summary>The checker's account, which may quote the answer.</summary>
    public string? CheckerMessage { get; init; }

    /// <summary>What the checker measured of a valid answer, such as its number of edges. Less is better.</summary>
    public decimal? Cost { get; init; }

    public string? Output { get; init; }

    public string? Errors { get; init; }

    /// <summary>Whether <see cref="CheckerMessage"/> may quote files that even an open test keeps secret.</summary>
    [JsonInclude, JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    internal bool HasSecretFiles { get; init; }

    /// <summary>Whether the program was at fault, and earned nothing on it.</summary>
    internal bool IsFailed() => Verdict is not (Verdict.AC or Verdict.PA or Verdict.JE);

    public TestResult ForStudents()
    {
        // A hidden test with full feedback is shared only with those who have failed it.
        var isWithheld =
            Name.StartsWith("secret/", StringComparison.Ordinal)
            && Verdict is Verdict.AC or Verdict.JE;
        if (IsOpen && !isWithheld && Verdict != Verdict.JE)
            return HasSecretFiles ? this with { CheckerMessage = null } : this;
        return this with
        {
            IsOpen = IsOpen && !isWithheld,
            CheckerMessage = null,
            Output = null,
            Errors = null,
        };
    }
}
