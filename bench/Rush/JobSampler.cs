using Judge.Core.Jobs;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Bench.Rush;

/// <summary>
/// Measures within one run how much explanations delay submissions. Comparing two runs is too noisy.
/// </summary>
internal static class JobSampler
{
    /// <returns>The share of explanations among the running jobs while a submission waits; NaN if none did.</returns>
    public static async Task<double> ExplainingShareAsync(JudgeDb db, Task rush)
    {
        var (explaining, all) = (0, 0);
        while (!rush.IsCompleted)
        {
            await Task.Delay(TimeSpan.FromSeconds(0.25));
            if (!await db.Jobs.AnyAsync(job => job.Kind == JobKind.Grade && job.Lease == null))
                continue;
            var running = await db
                .Jobs.Where(job => job.Lease != null)
                .Select(job => job.Kind)
                .ToListAsync();
            explaining += running.Count(kind => kind == JobKind.Explain);
            all += running.Count;
        }
        return (double)explaining / all;
    }
}
