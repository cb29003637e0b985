using Judge.Core.Studies.Fitting;

namespace Judge.Core.Studies.Counting;

/// <summary>One program's counts with their fits.</summary>
internal sealed class CountedSeries
{
    private readonly Study _study;

    /// <summary>The lines of a loop often have the same counts, which are fitted only once.</summary>
    private readonly Dictionary<string, Fit?> _lineFits = [];

    /// <param name="solved">The instances on which the program's timed runs were right, by rising size.</param>
    public CountedSeries(Study study, CountedProgram program, IEnumerable<int> solved)
    {
        (_study, Program) = (study, program);
        Instances = [.. solved.Where(index => program.Runs[index] is not null)];
        Steps = FitOf(index => program.Runs[index]!.Steps, CountFitter.StepScale);
        if (Instances.All(index => program.Runs[index]!.HeapBytes is not null))
            Heap = FitOf(index => program.Runs[index]!.HeapBytes!.Value, CountFitter.HeapScale);
    }

    public CountedProgram Program { get; }

    /// <summary>Those that were counted, by rising size.</summary>
    public IReadOnlyList<int> Instances { get; }

    /// <summary>Null if nothing was counted, or if the study's instances differ in more than size.</summary>
    public Fit? Steps { get; }

    /// <summary>In bytes.</summary>
    public Fit? Heap { get; }

    /// <summary>Those that a report may name.</summary>
    public IReadOnlyList<CountedLine> Lines =>
        Program.HidesLines || Instances.Count == 0 ? [] : Program.Lines;

    /// <summary>The one that runs most often. Of those that run about as often, a loop is the most telling.</summary>
    public CountedLine? HotLine => Lines.MaxBy(line => CountOf(line) * (line.IsLoop ? 1.1 : 1));

    /// <summary>Shares are those of the largest size of a sweep, and otherwise of all instances together.</summary>
    private IEnumerable<int> SharedInstances =>
        _study.Shape == StudyShape.Growth ? Instances.TakeLast(1) : Instances;

    public CountedRun? RunAt(int instance) =>
        Instances.Contains(instance) ? Program.Runs[instance] : null;

    public double CountOf(CountedLine line) =>
        SharedInstances.Sum(index => (double)line.Counts[index]);

    public double ShareOf(CountedLine line) =>
        CountOf(line)
        / Math.Max(1, SharedInstances.Sum(index => (double)Program.Runs[index]!.Steps));

    /// <summary>Null unless the fit is conclusive.</summary>
    public Growth? GrowthOf(CountedLine line)
    {
        var key = string.Join(' ', line.Counts);
        if (!_lineFits.TryGetValue(key, out var fit))
            _lineFits[key] = fit = FitOf(index => line.Counts[index], CountFitter.StepScale);
        return fit?.Certainty == Certainty.Clear ? fit.Model : null;
    }

    private Fit? FitOf(Func<int, double> value, double scale) =>
        _study.Shape != StudyShape.Growth || Instances.Count == 0
            ? null
            : CountFitter.Fit(
                [.. Instances.Select(index => (_study.Instances[index].Size, value(index)))],
                scale
            );
}
