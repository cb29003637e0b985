using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;

namespace Judge.Core.Studies.Reports;

/// <summary>One program's runs on one instance.</summary>
/// <param name="Index">The instance's place in the study.</param>
public sealed record Point(
    int Index,
    Instance Instance,
    IReadOnlyDictionary<string, double> Properties,
    IReadOnlyList<MeasuredRun> Runs,
    IReadOnlyList<MeasuredRun> SetAside
)
{
    /// <summary>CPU time in milliseconds.</summary>
    public Statistics Time { get; } = Statistics.Of(Runs.Select(run => run.CpuMs));

    /// <summary>Peak resident memory in KiB.</summary>
    public Statistics Memory { get; } = Statistics.Of(Runs.Select(run => (double)run.MemoryKiB));

    public IReadOnlyDictionary<string, Statistics> Counters { get; } =
        Runs.SelectMany(run => run.Counters)
            .GroupBy(counter => counter.Key, counter => counter.Value)
            .ToDictionary(values => values.Key, Statistics.Of);
}

/// <summary>One program in a report.</summary>
public sealed class Series
{
    private readonly Study _study;
    private readonly Dictionary<string, Fit?> _counterFits;

    internal Series(Study study, Measurement measurement, MeasuredProgram program)
    {
        (_study, Program) = (study, program);
        Disqualification = program.Failures.FirstOrDefault(failure => failure.Disqualifies());
        Points =
        [
            .. program
                .Runs.Index()
                .Where(runs => runs.Item.Count > 0 && Disqualification is null)
                .Select(runs => new Point(
                    runs.Index,
                    study.Instances[runs.Index],
                    measurement.Properties[runs.Index],
                    [.. runs.Item.Where(run => !run.IsSetAside)],
                    [.. runs.Item.Where(run => run.IsSetAside)]
                ))
                .OrderBy(point => point.Instance.Size),
        ];
        if (program.StartUp.Count > 0)
        {
            StartUpMs = Statistics.Of(program.StartUp.Select(run => run.CpuMs)).Median;
            StartUpKiB = Statistics.Of(program.StartUp.Select(run => (double)run.MemoryKiB)).Median;
        }
        // A program could report new names on every run.
        CounterNames =
        [
            .. Points.SelectMany(point => point.Counters.Keys).Distinct().Take(Counters.Most),
        ];
        Noise = MeasureNoise(Points);
        Time = FitOf(point => point.Time, StartUpMs, Tolerance.Milliseconds with { Noise = Noise });
        Memory = FitOf(point => point.Memory, StartUpKiB, Tolerance.Kibibytes);
        _counterFits = CounterNames.ToDictionary(
            name => name,
            name =>
                FitOf(point => point.Counters.GetValueOrDefault(name), startUp: 0, Tolerance.Count)
        );
        if (program.Counted is { } counted && Disqualification is null)
            Counts = new CountedSeries(study, counted, Points.Select(point => point.Index));
        Growth = LeadingGrowth.Of(this);
    }

    public MeasuredProgram Program { get; }

    public string Name => Program.Name;

    /// <summary>Why the program has no points at all: it is wrong, or could not be run.</summary>
    public Failure? Disqualification { get; }

    /// <summary>By rising size.</summary>
    public IReadOnlyList<Point> Points { get; }

    public double StartUpMs { get; }

    public double StartUpKiB { get; }

    public IReadOnlyList<string> CounterNames { get; }

    /// <summary>The coefficient of variation of its times, with each point counting by how long it takes.</summary>
    public double Noise { get; }

    /// <summary>Null for a disqualified program, and in a study whose instances differ in more than size.</summary>
    public Fit? Time { get; }

    public Fit? Memory { get; }

    /// <summary>Null where there were no instrumented runs.</summary>
    internal CountedSeries? Counts { get; }

    /// <summary>Null where the steps name no model, so that the time leads.</summary>
    internal LeadingGrowth? Growth { get; }

    /// <summary>Whether the steps need a line of their own, because they are not simply the leading growth.</summary>
    internal bool ShowsStepsApart => Growth is null || Growth.IsLowerBound();

    /// <summary>
    /// Resident memory also holds the stack and global arrays. Its fit is worth a line where it shows more than
    /// the heap's.
    /// </summary>
    internal bool ShowsResidentMemory =>
        Counts?.Heap is not { Certainty: Certainty.Clear, Model: { } heap }
        || (
            Memory is { Certainty: Certainty.Clear, Model: { } resident }
            && resident.Power() > heap.Power()
        );

    public Fit? FitOfCounter(string name) => _counterFits.GetValueOrDefault(name);

    /// <summary>Runs of a millisecond or two always vary, which says nothing about the machine.</summary>
    private static double MeasureNoise(IReadOnlyList<Point> points)
    {
        var deviation = points.Sum(point =>
            Math.Max(0, point.Time.Deviation - Tolerance.Milliseconds.Resolution)
        );
        return deviation > 0 ? deviation / points.Sum(point => point.Time.Mean) : 0;
    }

    private Fit? FitOf(Func<Point, Statistics?> quantity, double startUp, Tolerance tolerance) =>
        _study.Shape != StudyShape.Growth || Disqualification is not null
            ? null
            : CurveFitter.Fit(
                [
                    .. from point in Points
                    let value = quantity(point)
                    where value is not null
                    select new Observation(point.Instance.Size, value.Mean, value.StandardError),
                ],
                startUp,
                tolerance
            );
}
