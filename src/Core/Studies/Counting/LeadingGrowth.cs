using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Core.Studies.Counting;

/// <summary>What the times and the source say about the growth of the steps. The numbers are stored.</summary>
internal enum GrowthEvidence
{
    TimeConfirms = 0,

    /// <summary>The times are too short or too noisy to name a model, and do not rise faster.</summary>
    TimeAllows = 1,

    /// <summary>Steps take longer on larger inputs.</summary>
    TimeIsSteeper = 2,

    /// <summary>The program has a <see cref="LibraryUse"/> that may add a factor of log n.</summary>
    LibraryMayAddLog = 3,

    /// <summary>Steps take so long that most of the time must go to library calls.</summary>
    StepsAreLong = 4,
}

/// <summary>
/// The growth that a report leads with. It is that of the steps, unless work may hide in library calls, each
/// of which is one step. Then it is only a lower bound.
/// </summary>
internal sealed record LeadingGrowth(Growth Model, GrowthEvidence Evidence)
{
    /// <summary>A step that takes longer than this does more than wait for memory.</summary>
    private const double SlowStepMs = 2e-4;

    /// <summary>Many times what a line of Python takes.</summary>
    private const double LongStepMs = 1e-3;

    public bool IsLowerBound() =>
        Evidence is not (GrowthEvidence.TimeConfirms or GrowthEvidence.TimeAllows);

    /// <summary>Null unless the fit of the steps is conclusive.</summary>
    public static LeadingGrowth? Of(Series series)
    {
        if (
            series
            is not {
                Counts.Steps: { Certainty: Certainty.Clear, Model: { } steps },
                Time: { } time
            }
        )
            return null;

        // Times have fewer models, so n√n may pass for n log n or n².
        var above = Growths.All.First(model => model.Rank() >= steps.Rank());
        var below = Growths.All.Last(model => model.Rank() <= steps.Rank());
        var lowestOfTime = time.Certainty is Certainty.Clear or Certainty.SeveralModels
            ? time.Plausible[0]
            : Growth.Constant;
        var isTimeHigher = lowestOfTime > above;

        var (stepMs, slowdown) = MeasureSteps(series);
        if (IsSteeper(stepMs, slowdown) || (isTimeHigher && slowdown > 1.5))
            return new(
                isTimeHigher && stepMs > SlowStepMs ? lowestOfTime : steps,
                GrowthEvidence.TimeIsSteeper
            );
        if (FindHiddenLog(series.Counts) is not null)
            return new(steps, GrowthEvidence.LibraryMayAddLog);
        if (HasLongSteps(series))
            return new(isTimeHigher ? lowestOfTime : steps, GrowthEvidence.StepsAreLong);
        var isConfirmed =
            time.Certainty == Certainty.Clear && time.Plausible.Intersect([above, below]).Any();
        return new(steps, isConfirmed ? GrowthEvidence.TimeConfirms : GrowthEvidence.TimeAllows);
    }

    /// <summary>Whether a step takes clearly longer at the largest counted size than at a smaller one.</summary>
    public static bool HasSlowingSteps(Series series)
    {
        var (stepMs, slowdown) = MeasureSteps(series);
        return IsSteeper(stepMs, slowdown);
    }

    /// <summary>
    /// Whether the steps that the largest counted size adds to the smallest are far too few for the time that it
    /// adds. This also shows where a JIT compiler makes up for the slowing steps.
    /// </summary>
    public static bool HasLongSteps(Series series) =>
        SizesOf(series) is [var smallest, .., var largest]
        && largest.Ms - 1.5 * smallest.Ms - 3 * DoubtMs(series) > LongStepMs * largest.Steps;

    /// <summary>The line whose library call may make the program slower than its steps by a factor of log n.</summary>
    public static CountedLine? FindHiddenLog(CountedSeries counts) =>
        counts.Steps?.Model is not { } steps || steps.HasLogFactor() || steps == Growth.Exponential
            ? null
            : counts.Program.Lines.FirstOrDefault(line =>
                line.Use is { } use
                // One sort of n items does not matter beside n² steps.
                && (
                    !use.IsSort
                    || counts.GrowthOf(line) is not { } calls
                    || calls.Power() + 1 >= steps.Power()
                )
            );

    /// <summary>Caches and a busy machine slow steps down too, but only so far, and they leave them short.</summary>
    private static bool IsSteeper(double stepMs, double slowdown) =>
        slowdown > (stepMs > SlowStepMs ? 2 : 4);

    /// <summary>
    /// The time of a step at the largest counted size, and its ratio to the shortest at any size. The doubt about
    /// the start-up cost is taken to lower the ratio.
    /// </summary>
    private static (double StepMs, double Slowdown) MeasureSteps(Series series)
    {
        if (SizesOf(series) is not [.., var largest] sizes)
            return (0, 0);
        var stepMs = (largest.Ms - DoubtMs(series)) / largest.Steps;
        return (stepMs, stepMs / sizes.Min(size => (size.Ms + DoubtMs(series)) / size.Steps));
    }

    private static double DoubtMs(Series series) => 1 + 0.15 * series.StartUpMs;

    /// <summary>Each counted size with its fastest run, which a busy machine has disturbed least.</summary>
    private static List<(double Ms, long Steps)> SizesOf(Series series) =>
        [
            .. from point in series.Points
            let run = series.Counts?.RunAt(point.Index)
            where run is not null
            select (
                Math.Max(0, point.Runs.Min(timed => timed.CpuMs) - series.StartUpMs),
                Math.Max(1, run.Steps)
            ),
        ];
}
