using Judge.Core.Storage;

namespace Judge.Worker.Queue;

/// <summary>What a job has found.</summary>
/// <param name="Summary">A few words for Hangfire's dashboard.</param>
/// <param name="StoreAsync">Writes it, in the transaction that removes the job's row. It may be repeated.</param>
internal sealed record JobResult(string Summary, Func<JudgeDb, Task> StoreAsync);
