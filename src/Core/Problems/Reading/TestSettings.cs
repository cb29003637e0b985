using Judge.Core.Packages;

namespace Judge.Core.Problems.Reading;

/// <summary>The settings in force for a folder or test below <c>data/</c>. Keys are inherited one by one.</summary>
internal sealed record TestSettings(Setting Own, TestSettings? Outer)
{
    public static readonly string[] LegacyGradingKeys =
    [
        "on_reject",
        "grading",
        "grader_flags",
        "accept_score",
        "reject_score",
        "range",
    ];

    public static readonly string[] AggregationKeys =
    [
        "max_score",
        "score_aggregation",
        "require_pass",
        "scoring",
    ];

    public static readonly string[] GradingKeys = [.. LegacyGradingKeys, .. AggregationKeys];

    public static readonly string[] FileNames = ["test_group.yaml", "testdata.yaml"];

    private static readonly string[] KnownKeys =
    [
        .. GradingKeys,
        "args",
        "full_feedback",
        "hint",
        "description",
        "input_validator_args",
        "input_validator_flags",
        "output_validator_args",
        "output_validator_flags",
        "input_visualizer_args",
        "output_visualizer_args",
    ];

    public Setting this[params string[] synonyms] =>
        synonyms.Select(key => Own[key]).FirstOrDefault(setting => setting.IsPresent)
        ?? Outer?[synonyms]
        ?? Own[synonyms[0]];

    public static Setting ReadFile(Package package, string path)
    {
        if (!package.Files.Contains(path))
            return Setting.Absent(path);
        var settings = Setting.Parse(
            path,
            package.FillConstants(package.Files.ReadText(path, PackageLimits.YamlBytes))
        );
        if (settings["static_validation_score"].IsPresent)
            throw settings["static_validation_score"]
                .Fault("needs a static validator, which Judge does not run. Remove the key");
        package.Warnings.AddRange(settings.UnknownKeyWarnings(KnownKeys));
        return settings;
    }
}
