using System.Globalization;
using Judge.Core.Results;
using Judge.Core.Studies.Fitting;

namespace Judge.Core.Studies.Reports;

/// <summary>A report's findings in words, the same in the terminal and on pages.</summary>
public static class Wording
{
    /// <summary>A microsecond, a byte or a thousandth of a step.</summary>
    private const double Negligible = 1e-3;

    /// <summary>Such as <c>1.2 µs · n² + 3.1 ms</c>. Null unless the fit is conclusive.</summary>
    public static string? Formula(this Fit fit, string parameter, Unit unit)
    {
        string Write(Term term) =>
            unit.Format(term.Coefficient)
            + term.Growth switch
            {
                Growth.Constant => "",
                Growth.Exponential =>
                    $" · {1 + double.Parse($"{fit.Base - 1:g3}", CultureInfo.InvariantCulture):g12}^{parameter}",
                Growth.Logarithmic => $" · log₂ {parameter}",
                Growth.QuadraticLog => $" · {parameter}² log₂ {parameter}",
                Growth.Linearithmic => $" · {parameter} log₂ {parameter}",
                _ => $" · {term.Growth.In(parameter)}",
            };
        return fit.Certainty != Certainty.Clear
            ? null
            : string.Join(
                    " + ",
                    fit.Terms.Reverse()
                        .Where(
                            (term, rank) =>
                                rank == 0
                                || term.Growth != Growth.Constant
                                || Math.Abs(term.Coefficient) >= Negligible
                        )
                        .Select(Write)
                )
                .Replace("+ -", "− ")
                + (
                    fit.Jump is { } jump
                        ? $", and {unit.Format(jump.Amount)} more from {parameter} = {jump.Size}"
                        : ""
                );
    }

    /// <summary>The model, or "cannot tell".</summary>
    public static string Headline(this Fit fit, string parameter) =>
        fit.Certainty == Certainty.Clear ? fit.Model!.Value.Headline(parameter) : "cannot tell";

    /// <summary>A parameter x on its own would look like a failure mark.</summary>
    internal static string Headline(this Growth growth, string parameter) =>
        growth == Growth.Linear ? $"linear in {parameter}" : growth.In(parameter);

    /// <summary>What qualifies the headline, if anything does.</summary>
    public static string? Caveat(this Fit fit, string parameter)
    {
        var others = string.Join(
            ", ",
            fit.Plausible.Where(model => model != fit.Model).Select(model => model.In(parameter))
        );
        return fit.Certainty switch
        {
            Certainty.TooFewPoints => $"A fit needs at least {CurveFitter.FewestPoints} sizes.",
            Certainty.TooSmall => "Any growth at these sizes is too small to measure.",
            Certainty.NoModelFits =>
                $"No model fits well; {fit.Model!.Value.In(parameter)} comes closest.",
            Certainty.SeveralModels =>
                $"{fit.Model!.Value.In(parameter)} fits best. Not ruled out: {others}.",
            _ => others == "" ? null : $"Not ruled out: {others}.",
        };
    }

    public static bool Confirms(this Fit fit, Growth expected) =>
        fit.Certainty == Certainty.Clear && fit.Model == expected;

    /// <summary>A fit of times or resident memory has not tried the models that only counts can tell.</summary>
    internal static bool Allows(this Fit fit, Growth expected) =>
        fit.Plausible.Contains(expected)
        || (
            !Growths.All.Contains(expected)
            && fit.Plausible.Any(model => Math.Abs(model.Power() - expected.Power()) <= 0.5)
        );

    public static string Expectation(this Fit fit, Growth expected, string parameter) =>
        fit.Confirms(expected) ? "as expected"
        : fit.Allows(expected) ? $"the expected {expected.In(parameter)} is not ruled out"
        : $"expected {expected.In(parameter)}, which does not fit";

    /// <summary>Null unless some program's times vary enough to blur the findings.</summary>
    public static string? NoiseWarning(this StudyReport report) =>
        report.Series.MaxBy(series => series.Noise) is { Noise: > Statistics.NoisyCv } noisiest
            ? $"The runs of {noisiest.Name} vary by {noisiest.Noise:0%}, "
                + "which usually means that the machine was busy. "
                + (
                    noisiest.Counts?.Instances.Count > 0
                        ? "That blurs the times, but not the counts."
                        : "Repeat the study later, or count steps with a counter."
                )
            : null;

    /// <summary>Such as <c>2.1× as fast as reference</c>.</summary>
    public static string? Comparison(this StudyReport report, Series series)
    {
        if (series == report.Baseline || report.TimeRatioOf(series) is not { } ratio)
            return null;
        var baseline = report.Baseline!;
        var shared = series
            .Points.IntersectBy(baseline.Points.Select(point => point.Index), point => point.Index)
            .Count();
        return ratio switch
            {
                > 0.95 and < 1.05 => $"about as fast as {baseline.Name}",
                < 1 => $"{Unit.Count.Format(1 / ratio)}× as fast as {baseline.Name}",
                _ => $"takes {Unit.Count.Format(ratio)}× as long as {baseline.Name}",
            }
            + (shared < report.Study.Instances.Count ? $", on the {shared} that both solved" : "");
    }

    public static string Describe(this Study study, Failure failure)
    {
        if (failure.Instance is not { } index)
            return $"{failure.Verdict.Title()}.";
        var what =
            failure.Verdict == Verdict.TLE
                ? $"Time-out after {study.TimeLimit.TotalSeconds} s"
                : failure.Verdict.Title();
        return $"{what} at {study.Describe(study.Instances[index])}."
            + (failure.Disqualifies() ? " So there is no curve." : "")
            + (
                failure.Verdict is Verdict.WA or Verdict.RTE
                    ? " A study's inputs may be larger than the problem's limits allow."
                    : ""
            );
    }
}
