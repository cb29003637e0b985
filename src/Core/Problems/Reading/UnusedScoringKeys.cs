using Judge.Core.Packages;

namespace Judge.Core.Problems.Reading;

/// <summary>Warns of each setting that speaks of points but has no effect where it stands.</summary>
internal static class UnusedScoringKeys
{
    private static readonly string[] LegacyPointKeys = ["accept_score", "reject_score", "range"];

    /// <summary>In problem.yaml and domjudge-problem.ini.</summary>
    public static IEnumerable<string> OfProblem(Package package, ProblemKind kind)
    {
        var (scoring, grading) = (package.Settings["scoring"], package.Settings["grading"]);
        if (scoring.IsPresent && grading.IsPresent)
            yield return grading.Describe("was ignored, because there is also `scoring`");
        var used = scoring.Or(grading);
        if (used.IsMap)
        {
            foreach (var warning in used.UnknownKeyWarnings("objective", "show_test_data_groups"))
                yield return $"{warning} A group's points belong in data/.";
            if (!kind.IsScoring && used["objective"].IsPresent)
                yield return NeedsScoring(used["objective"]);
        }
        else if (used.IsPresent)
        {
            yield return used.Describe("is not a map of `key: value` lines, and was ignored");
        }
        var validation = package.Settings["validation"];
        if (!kind.IsScoring && validation.Words.Contains("score", StringComparer.OrdinalIgnoreCase))
            yield return validation.Describe(
                "says `score`, which was ignored, because problem.yaml does not say `type: scoring`"
            );
        if (package.Ini["points"] is { Text: not (null or "1") } points)
            yield return points.Describe(
                "was ignored. A tutor sets a problem's points on its sheet"
            );
    }

    /// <summary>In the settings of one test.</summary>
    public static IEnumerable<string> OfTest(Setting own) =>
        Present(own, TestSettings.GradingKeys)
            .Select(key =>
                key.Describe("was ignored: it belongs in a group's settings, not a test's")
            );

    /// <summary>In the settings of a folder that holds no test.</summary>
    public static IEnumerable<string> OfEmptyGroup(Setting own) =>
        Present(own, TestSettings.GradingKeys)
            .Select(key => key.Describe("was ignored, because its folder holds no tests"));

    /// <summary>In the settings of <c>data/</c> or of the samples, which have no points of their own.</summary>
    public static IEnumerable<string> OfUnscoredGroup(Setting own) =>
        Present(own, TestSettings.AggregationKeys)
            .Select(key =>
                key.Describe("was ignored: only data/secret and its groups have points")
            );

    /// <summary>In the legacy settings of a group in a pass-fail problem.</summary>
    public static IEnumerable<string> OfPassFailGroup(Setting own) =>
        Present(own, LegacyPointKeys).Select(NeedsScoring);

    private static string NeedsScoring(Setting key) =>
        key.Describe("was ignored, because problem.yaml does not say `type: scoring`");

    private static IEnumerable<Setting> Present(Setting settings, string[] keys) =>
        keys.Select(key => settings[key]).Where(setting => setting.IsPresent);
}
