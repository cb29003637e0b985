using Judge.Core.Packages;
using Judge.Core.Problems.UnitTests;

namespace Judge.Core.Problems.Reading;

/// <summary>What <c>type</c> and its legacy counterpart <c>validation</c> say about a problem.</summary>
internal sealed record ProblemKind(
    bool IsScoring,
    bool IsInteractive,
    bool IsMultiPass,
    bool Minimises,
    bool AsksForChecker,
    bool HasCheckerScores,
    bool HidesTestFiles,
    bool HasUnitTests
)
{
    public static ProblemKind Read(Package package)
    {
        var settings = package.Settings;
        var types = WordsOf(
            settings["type"],
            "pass-fail",
            "scoring",
            "interactive",
            "multi-pass",
            "submit-answer"
        );
        var validation = WordsOf(
            settings["validation"],
            "default",
            "custom",
            "interactive",
            "score",
            "multi-pass"
        );
        if (types.Contains("submit-answer"))
            throw settings["type"]
                .Fault("is submit-answer, which Judge does not support: it judges programs only");
        if (types.Contains("pass-fail") && types.Contains("scoring"))
            throw settings["type"].Fault("is both pass-fail and scoring. Keep one of them");
        if (validation.Contains("default") && validation.Count > 1)
            throw settings["validation"]
                .Fault("combines default with other words. Write custom in its place");
        if (package.Files.ContainsFolder("static_validator"))
            throw new PackageException(
                "static_validator/: Judge does not run static validators. Remove it to judge the problem without."
            );

        var isInteractive = types.Contains("interactive") || validation.Contains("interactive");
        var isMultiPass = types.Contains("multi-pass") || validation.Contains("multi-pass");
        var hasUnitTests = UnitTestReader.Applies(package);
        var isScoring = types.Contains("scoring") || (hasUnitTests && !types.Contains("pass-fail"));
        return new ProblemKind(
            isScoring,
            isInteractive,
            isMultiPass,
            Minimises: isScoring
                && settings["scoring"].Or(settings["grading"])["objective"].OneOf("min", "max")
                    == "min",
            AsksForChecker: isInteractive
                || isMultiPass
                || validation.Any(word => word != "default"),
            HasCheckerScores: isScoring && validation.Contains("score"),
            // Since 2023-07, samples are shown as they are where the package gives no interaction.
            HidesTestFiles: isInteractive && (package.IsLegacy || HasSampleInteraction(package)),
            hasUnitTests
        );
    }

    private static bool HasSampleInteraction(Package package) =>
        package.Files.NamesIn("data/sample").Any(name => Path.GetExtension(name) == ".interaction");

    private static List<string> WordsOf(Setting setting, params string[] known)
    {
        List<string> words = [.. setting.Words.Select(word => word.ToLowerInvariant())];
        return words.Except(known).FirstOrDefault() is { } unknown
            ? throw setting.Fault(
                $"has the unknown value '{unknown}'. Use {string.Join(", ", known)}"
            )
            : words;
    }
}
