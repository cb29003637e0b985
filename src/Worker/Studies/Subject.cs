using System.Diagnostics;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Studies;
using Judge.Core.Studies.Reports;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Judging;

namespace Judge.Worker.Studies;

/// <summary>A program under study: runs it, checks each output, and keeps what was measured.</summary>
internal sealed class Subject(
    Study study,
    IReadOnlyList<StudyTest> tests,
    BuiltProgram program,
    SolutionRunner runner,
    JudgingSession session,
    CountCollector? counts,
    int? fixedRuns
) : IDisposable
{
    private readonly Repetition[] _repetitions = [.. tests.Select(_ => new Repetition(fixedRuns))];
    private readonly List<Failure> _failures = [];
    private readonly HashSet<(int Instance, string OutputHash)> _accepted = [];
    private readonly Stopwatch _spent = new();

    /// <summary>From 0 to 1.</summary>
    public double BudgetUsed => _spent.Elapsed >= study.Budget ? 1 : _spent.Elapsed / study.Budget;

    /// <summary>Such as <c>n² for a.cpp</c>, once the sizes that were counted name a model.</summary>
    public string? FindingSoFar =>
        counts?.GrowthSoFar is { } growth && !_failures.Exists(failure => failure.Disqualifies())
            ? $"{growth.Headline(study.Parameters[0])} for {program.Name}"
            : null;

    public static MeasuredRun Measure(RunOutcome run) =>
        new(
            Math.Round(run.Report.CpuTime.TotalMilliseconds, 3),
            Math.Round(run.Report.WallTime.TotalMilliseconds, 3),
            run.Report.PeakMemoryKiB,
            Counters.Read(run.Errors)
        );

    public bool CanRun(int instance) => !_failures.Exists(failure => Ends(failure, instance));

    public bool WantsRun(int instance) =>
        CanRun(instance) && _repetitions[instance].WantsMore(isBudgetSpent: BudgetUsed == 1);

    public async Task RunAsync(int instance, CancellationToken cancellation)
    {
        _spent.Start();
        var run = await runner.RunAsync(tests[instance].Test, tests[instance].Input, cancellation);
        if (await FindFailureAsync(instance, run) is { } failure)
        {
            _failures.RemoveAll(earlier => Ends(failure, earlier.Instance!.Value));
            _failures.Add(failure);
        }
        else
        {
            _repetitions[instance].Add(Measure(run));
        }
        _spent.Stop();
    }

    /// <summary>Follows the instance's first timed run, whose output was checked.</summary>
    public Task CountAsync(int instance, CancellationToken cancellation) =>
        counts is null ? Task.CompletedTask
        : CanRun(instance) ? counts.CountAsync(instance, tests[instance], cancellation)
        : _failures[^1].Verdict == Verdict.TLE
            ? counts.CountTimeoutAsync(instance, tests[instance], cancellation)
        : Task.CompletedTask;

    public MeasuredProgram Finish(IReadOnlyList<MeasuredRun> startUp) =>
        new(
            program.Name,
            program.Language.Info.Name,
            program.Language.Toolchain.Description,
            startUp,
            [
                .. _repetitions.Select(
                    (repetition, instance) => CanRun(instance) ? repetition.Runs : []
                ),
            ],
            _failures
        )
        {
            Counted = counts?.Finish(),
        };

    public void Dispose()
    {
        counts?.Dispose();
        session.Dispose();
        program.Dispose();
    }

    /// <summary>
    /// A sweep ends at its first failure. A grid has no order of difficulty, so it only loses a cell.
    /// </summary>
    private bool Ends(Failure failure, int instance) =>
        failure.Disqualifies()
        || failure.Instance == instance
        || (
            study.Shape != StudyShape.Grid
            && failure.Instance < instance
            && study.Instances[failure.Instance.Value].Family == study.Instances[instance].Family
        );

    private async Task<Failure?> FindFailureAsync(int instance, RunOutcome run)
    {
        if (runner.FindFailure(run) is { } verdict)
            return new Failure(
                instance,
                verdict,
                FailureNotes.Describe(verdict, run, runner.Language, isOpen: true)
            );
        // An output that was accepted before needs no second look by the checker.
        if (_accepted.Contains((instance, run.Output.Hash)))
            return null;

        var check = await session.CheckAsync(tests[instance].Test, run.Output);
        if (check.Verdict == Verdict.JE)
            throw new JudgeFailureException(check.JudgeMessage!);
        if (check.Verdict != Verdict.AC)
            return runner.ReportsOutOfMemory(run)
                ? new Failure(instance, Verdict.MLE, null)
                : new Failure(instance, check.Verdict, check.TeamMessage);
        _accepted.Add((instance, run.Output.Hash));
        return null;
    }
}
