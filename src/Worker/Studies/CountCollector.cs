using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Studies;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;
using Judge.Worker.Building;
using Judge.Worker.Counting;

namespace Judge.Worker.Studies;

/// <summary>The instrumented runs of one program in a study. Whatever goes wrong here costs only counts.</summary>
/// <param name="runTime">The CPU time for one run.</param>
internal sealed class CountCollector(
    Problem problem,
    Study study,
    ProgramSource source,
    CountingBuilder builder,
    TimeSpan runTime
) : IDisposable
{
    /// <summary>Beyond these, a sweep is counted only while it has taken less than one run's time.</summary>
    private const int WantedSizes = 6;

    /// <summary>The lines that run least are not stored.</summary>
    private const int MaxLines = 1000;

    private readonly RunCounts?[] _runs = new RunCounts?[study.Instances.Count];
    private readonly HashSet<string> _endedFamilies = [];
    private CountingRunner? _runner;
    private bool _isBuilt;
    private TimeSpan _spent;
    private string? _shortfall;
    private StoppedRun? _stopped;

    /// <summary>The model that the sizes so far clearly follow, if any.</summary>
    public Growth? GrowthSoFar { get; private set; }

    private IEnumerable<int> Counted =>
        Enumerable.Range(0, _runs.Length).Where(index => _runs[index] is not null);

    /// <summary>Counts an instance that the program has solved.</summary>
    public async Task CountAsync(int index, StudyTest test, CancellationToken cancellation)
    {
        var instance = study.Instances[index];
        if (
            _endedFamilies.Contains(instance.Family)
            || await BuildOnceAsync(cancellation) is not { } runner
        )
            return;
        if (study.Shape == StudyShape.Growth && Counted.Count() >= WantedSizes && _spent > runTime)
        {
            GiveUp(instance, "it would take too long");
            return;
        }

        var counts = await runner.RunAsync(test.Test, test.Input, runTime, cancellation);
        _spent += counts?.CpuTime ?? TimeSpan.Zero;
        if (counts is not { IsStopped: false })
        {
            GiveUp(
                instance,
                counts is null
                    ? "the instrumented program left no counts"
                    : "it would take too long"
            );
            return;
        }
        _runs[index] = counts;
        var fit = new CountedSeries(
            study,
            new CountedProgram([.. _runs.Select(Summarise)], []),
            Counted
        ).Steps;
        GrowthSoFar = fit?.Certainty == Certainty.Clear ? fit.Model : null;
    }

    /// <summary>Finds where the program is busy on the first instance on which it has timed out.</summary>
    public async Task CountTimeoutAsync(int index, StudyTest test, CancellationToken cancellation)
    {
        if (_stopped is not null || await BuildOnceAsync(cancellation) is not { } runner)
            return;
        if (
            await runner.RunAsync(
                test.Test,
                test.Input,
                CountingRunner.TimeToFindBusyLine,
                cancellation
            ) is
            { } counts
        )
            _stopped = counts.AsStoppedRun(index);
    }

    public CountedProgram Finish()
    {
        var files = CountedProgram.ReadSource(source);
        var texts = files.ToDictionary(file => file.Path, file => file.Text.Split('\n'));
        string TextOf(SourceLine line) =>
            texts[line.File].ElementAtOrDefault(line.Number - 1) ?? "";
        var lines = Counted
            .SelectMany(index => _runs[index]!.Lines.Keys)
            .Distinct()
            .Select(line => new CountedLine(
                line.File,
                line.Number,
                [.. _runs.Select(run => run?.Lines.GetValueOrDefault(line) ?? 0)]
            )
            {
                Use = LinePatterns.FindLibraryUse(TextOf(line)),
                IsLoop = LinePatterns.IsLoop(TextOf(line)),
            })
            .OrderByDescending(line => (line.Use is not null, line.Counts.Max()))
            .Take(MaxLines)
            .OrderBy(line => line.File, StringComparer.Ordinal)
            .ThenBy(line => line.Line);
        return new CountedProgram([.. _runs.Select(Summarise)], [.. lines])
        {
            Shortfall = _shortfall,
            Stopped = _stopped,
            Source = files,
        };
    }

    public void Dispose() => _runner?.Dispose();

    private static CountedRun? Summarise(RunCounts? run) =>
        run is null ? null : new CountedRun(run.Steps, run.HeapBytes);

    /// <summary>A grid has no order of difficulty, so it loses only a cell.</summary>
    private void GiveUp(Instance instance, string cause)
    {
        if (study.Shape != StudyShape.Grid)
            _endedFamilies.Add(instance.Family);
        _shortfall ??=
            $"Steps were not counted {(study.Shape == StudyShape.Grid ? "at" : "from")} "
            + $"{study.Describe(instance)}: {cause}.";
    }

    private async Task<CountingRunner?> BuildOnceAsync(CancellationToken cancellation)
    {
        if (_isBuilt)
            return _runner;
        _isBuilt = true;
        try
        {
            if (await builder.BuildAsync(cancellation) is { } program)
                _runner = new CountingRunner(problem, source, program);
            else
                _shortfall = "Steps are counted only in C#, C++, C, Java and Python.";
        }
        catch (CompileErrorException)
        {
            _shortfall = "Steps were not counted: the program does not build with counters.";
        }
        return _runner;
    }
}
