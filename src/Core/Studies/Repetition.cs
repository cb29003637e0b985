namespace Judge.Core.Studies;

/// <summary>The runs of one program on one instance, and how many more it needs.</summary>
/// <param name="fixedRuns">Null to repeat until the mean is stable.</param>
public sealed class Repetition(int? fixedRuns)
{
    public const int MostRuns = 100;
    public const int MostFixedRuns = 1000;

    /// <summary>Even when the budget is spent: fewer give no usable confidence interval.</summary>
    public const int FewestRuns = 3;

    /// <summary>Fewer runs agree too often by luck.</summary>
    private const int MinStableRuns = 5;
    private const double StableShare = 0.01;

    /// <summary>A run of a millisecond need not be known to ten microseconds.</summary>
    private const double StableMs = 0.1;
    private const double HarmlessWaitMs = 1.5;
    private const double HarmlessWaitShare = 0.01;

    /// <summary>On a busy machine every run waits, and repeating them all would gain nothing.</summary>
    private const int RunsForEachSetAside = 3;

    private readonly List<MeasuredRun> _runs = [];
    private double? _shortestWaitMs;

    /// <summary>With those set aside, but without the warm-up.</summary>
    public IReadOnlyList<MeasuredRun> Runs => _runs;

    private IEnumerable<MeasuredRun> Counted => _runs.Where(run => !run.IsSetAside);

    /// <summary>
    /// The first run is the warm-up. A later one is set aside if it waited for its core clearly longer
    /// than the earlier ones, because whatever used the core has also emptied its caches. The run's CPU
    /// time is not the criterion, so this does not filter out slow runs.
    /// </summary>
    public void Add(MeasuredRun run)
    {
        var waitMs = run.WallMs - run.CpuMs;
        if (_shortestWaitMs is { } shortest)
        {
            var counted = Counted.Count();
            var wasDisturbed = waitMs - shortest > HarmlessWaitMs + HarmlessWaitShare * run.CpuMs;
            _runs.Add(
                run with
                {
                    IsSetAside =
                        wasDisturbed && _runs.Count - counted <= counted / RunsForEachSetAside,
                }
            );
        }
        _shortestWaitMs = Math.Min(waitMs, _shortestWaitMs ?? waitMs);
    }

    public bool WantsMore(bool isBudgetSpent) =>
        Counted.Count() switch
        {
            var count when fixedRuns is { } wanted => count < wanted,
            < FewestRuns => true,
            var count when isBudgetSpent || count >= MostRuns => false,
            < MinStableRuns => true,
            _ => !IsStable(Statistics.Of(Counted.Select(run => run.CpuMs))),
        };

    private static bool IsStable(Statistics time) =>
        time.Margin <= Math.Max(StableShare * time.Mean, StableMs);
}
