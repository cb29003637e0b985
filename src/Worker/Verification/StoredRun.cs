using Judge.Core.Results;
using Judge.Core.Scoring;

namespace Judge.Worker.Verification;

/// <summary>The outcome of a run, with the time limit that it had.</summary>
/// <param name="Overrun">The multiple of the limit at which it would have been stopped.</param>
internal sealed record StoredRun(TestOutcome Outcome, TimeSpan Limit, double Overrun)
{
    /// <summary>Whether a run under these limits would end the same way.</summary>
    public bool Answers(TimeSpan limit, double overrun)
    {
        var result = Outcome.Result;
        if (result.Verdict == Verdict.JE)
            return false;
        if (limit == Limit && overrun <= Overrun)
            return true;
        var cpuTime = TimeSpan.FromMilliseconds(result.CpuMs);
        if (result.Verdict == Verdict.TLE)
            return cpuTime > limit * overrun;
        // A run may always take this long by the clock; SolutionRunner allows some of them more.
        var wallLimit = 2 * limit + TimeSpan.FromSeconds(1);
        return cpuTime <= limit && TimeSpan.FromMilliseconds(result.WallMs) <= wallLimit;
    }
}
