using Judge.Core.Results;
using Judge.Core.Studies;
using Judge.Core.Studies.Counting;
using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Worker.Explaining;

/// <summary>
/// Tells from a short study whether a program has a slow algorithm, a large constant or an endless loop.
/// </summary>
/// <param name="limit">The problem's time limit in the program's language.</param>
internal sealed class TimeoutNotes(Study study, Series own, Series? reference, TimeSpan limit)
{
    /// <summary>
    /// Steps that gain this much on the reference's across the sizes are more than a factor of log n.
    /// </summary>
    private const double MinGain = 3;

    /// <summary>A run that takes this many times longer than the smaller sizes predict is stuck.</summary>
    private const double StuckFactor = 20;

    private string Parameter => study.Parameters[0];

    private string Inputs => $"the inputs of the study “{study.Title}”";

    public List<Note> Write()
    {
        if (own.Counts is not { } counts)
            return [];
        if (counts.Program.Stopped is { } stop && IsStuck(stop))
            return DescribeStuck(counts, stop);
        if (counts.HotLine is not { } line)
            return [];

        var largest = study.Instances[^1];
        var expectedMs = PredictMs(largest.Size);
        var forecast =
            $"{(own.Points[^1].Instance.Size == largest.Size ? "It takes" : "Expect")} {Describe(expectedMs)} at "
            + $"{study.Describe(largest)}. The limit is {limit.TotalSeconds:0.##} s.";
        var growths =
            reference is not null && GrowthOf(reference) is { } theirs
                ? $", and the reference's {theirs}"
                : "";
        return
        [
            new(
                $"On {Inputs}, your program's steps "
                    + $"{GrowthOf(own) ?? "could be counted at one size only"}{growths}. {forecast}"
            ),
            new(Diagnose(expectedMs > limit.TotalMilliseconds)),
            NoteAt(
                counts,
                line.File,
                line.Line,
                $"This line {counts.DescribeRuns(line, Parameter)}."
            ),
        ];
    }

    private static Note NoteAt(CountedSeries counts, string file, int line, string text) =>
        new(text, line, counts.HasSeveralFiles() ? file : null);

    private static string Describe(double milliseconds) =>
        (milliseconds / 1000) switch
        {
            < 1 and var seconds => $"about {Math.Max(seconds, 0.01):0.##} s",
            < 10 and var seconds => $"about {seconds:0.#} s",
            < 120 and var seconds => $"about {seconds:0} s",
            < 7200 and var seconds => $"about {seconds / 60:0} minutes",
            < 172_800 and var seconds => $"about {seconds / 3600:0} hours",
            _ => "days or more",
        };

    private bool IsStuck(StoppedRun stop) =>
        own.Counts!.Instances.Count == 0
        || (
            own.Counts.Instances.Count > 1
            && !LeadingGrowth.HasSlowingSteps(own)
            && (ExtrapolateMs(study.Instances[stop.Instance].Size) + 1) * StuckFactor
                < study.TimeLimit.TotalMilliseconds
            // Growth that fits no model may be speeding up.
            && own.Growth is not null
        );

    private List<Note> DescribeStuck(CountedSeries counts, StoppedRun stop)
    {
        var needed = reference?.Counts?.RunAt(stop.Instance) is { } run
            ? $" The reference needs {run.Steps:N0} steps there."
            : "";
        var smaller =
            own.Points.Count > 0
                ? $", although it finishes {study.Describe(own.Points[^1].Instance)}"
                : ", the smallest";
        return
        [
            new(
                $"On {Inputs}, your program was stopped at "
                    + $"{study.Describe(study.Instances[stop.Instance])}{smaller}.{needed} "
                    + "Look for an endless loop, or for a search that tries every possibility."
            ),
            NoteAt(
                counts,
                stop.File,
                stop.Line,
                $"This line had taken {stop.Share:0%} of {stop.Steps:N0} steps by then."
            ),
        ];
    }

    private string Diagnose(bool isTooSlow)
    {
        if (!isTooSlow)
            return "So these inputs do not make it too slow. Look for another shape of input that does, "
                + "or for a special case in which a loop never ends.";
        if (LeadingGrowth.HasSlowingSteps(own))
            return "Its time grows faster than its steps. A library call counts as one step, so look for one that "
                + "takes longer on larger data, such as searching a list or joining strings.";

        var ratios = (
            from index in own.Counts!.Instances
            let theirs = reference?.Counts?.RunAt(index)
            where theirs is not null
            select (double)own.Counts.RunAt(index)!.Steps / theirs.Steps
        ).ToList();
        if (ratios.Count > 1 && ratios[^1] > Math.Max(1, MinGain * ratios.Min()))
            return "At the largest size that was counted, "
                + $"it makes {Unit.Count.Format(ratios[^1])} times the reference's steps, "
                + "and the gap widens as the input grows. Tuning will not help much: it needs a faster algorithm.";
        if (LeadingGrowth.HasLongSteps(own))
            return "Its steps are too few to explain its time. Most of that goes to library calls, "
                + "such as slow input and output.";
        return ratios.Count < 2
            ? "Too few sizes could be counted to compare it with the reference."
            : $"It keeps pace with the reference, at {Unit.Count.Format(ratios[^1])} times its steps. "
                + "So the algorithm may be right and "
                + "its constant too large: look at input and output, and at the work in the innermost loop.";
    }

    /// <summary>Completes “the steps …”. Null with fewer than two sizes.</summary>
    private string? GrowthOf(Series series) =>
        series.Counts switch
        {
            { Steps: { Certainty: Certainty.Clear, Model: Growth.Constant } } => "stay constant",
            { Steps: { Certainty: Certainty.Clear, Model: Growth.Exponential } } =>
                "grow exponentially",
            { Steps: { Certainty: Certainty.Clear, Model: { } model } } =>
                $"grow as {model.In(Parameter)}",
            { Instances.Count: > 1 } counts when StepExponent(counts) > 4 =>
                $"grow faster than {Parameter}⁴, perhaps exponentially",
            { Instances.Count: > 1 } counts =>
                $"grow about as {Parameter}^{StepExponent(counts):0.#}",
            _ => null,
        };

    /// <summary>Through the upper half of the sizes, where small terms matter least.</summary>
    private double StepExponent(CountedSeries counts)
    {
        var (from, to) = (counts.Instances[(counts.Instances.Count - 1) / 2], counts.Instances[^1]);
        return Exponent(from, counts.RunAt(from)!.Steps, to, counts.RunAt(to)!.Steps);
    }

    private double Exponent(int from, double fromValue, int to, double toValue) =>
        Math.Max(
            0,
            Math.Log(toValue / fromValue)
                / Math.Log(study.Instances[to].Size / study.Instances[from].Size)
        );

    private double NetMs(Point point) => Math.Max(point.Time.Mean - own.StartUpMs, 0.1);

    /// <summary>Never less than the time after which a run was stopped.</summary>
    private double PredictMs(double size) =>
        Math.Max(
            own.StartUpMs + ExtrapolateMs(size),
            own.Program.Failures.Any(failure => failure.Verdict == Verdict.TLE)
                ? study.TimeLimit.TotalMilliseconds
                : 0
        );

    /// <summary>Scales the last time by the growth of the steps, or by that of the time where it is steeper.</summary>
    private double ExtrapolateMs(double size)
    {
        var (counts, last) = (own.Counts!, own.Points[^1]);
        var stretch = size / last.Instance.Size;
        var bySteps =
            counts.Steps is { Certainty: Certainty.Clear } fit
                ? fit.At(size) / fit.At(last.Instance.Size)
            : counts.Instances.Count > 1 ? Math.Pow(stretch, StepExponent(counts))
            : stretch;
        var byTime =
            LeadingGrowth.HasSlowingSteps(own) && own.Points[^2] is var before
                ? Math.Pow(stretch, Exponent(before.Index, NetMs(before), last.Index, NetMs(last)))
                : 0;
        return NetMs(last) * Math.Max(bySteps, byTime);
    }
}
