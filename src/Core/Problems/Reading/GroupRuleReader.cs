using Judge.Core.Packages;
using Judge.Core.Scoring;

namespace Judge.Core.Problems.Reading;

/// <summary>
/// Gives each group its rule. Real packages mix the versions' file names, so the keys in use, not
/// the declared version, decide between legacy grading and score aggregation.
/// </summary>
internal sealed class GroupRuleReader
{
    private readonly Package _package;
    private readonly ProblemKind _kind;
    private readonly ProblemPrograms _programs;
    private readonly Dictionary<string, Setting> _settingsByFolder;
    private readonly Dictionary<string, TestGroup> _earlierGroups = [];
    private readonly HashSet<string> _earlierTests = [];
    private readonly bool _usesLegacyGrading;

    public GroupRuleReader(
        Package package,
        ProblemKind kind,
        ProblemPrograms programs,
        Dictionary<string, Setting> settingsByFolder
    )
    {
        (_package, _kind, _programs, _settingsByFolder) = (
            package,
            kind,
            programs,
            settingsByFolder
        );
        var legacyKey = FindKey(TestSettings.LegacyGradingKeys);
        var aggregationKey = FindKey(TestSettings.AggregationKeys);
        if (legacyKey is not null && aggregationKey is not null)
            throw aggregationKey.Fault(
                "is from the 2025-09 format, but other groups are graded by legacy keys. Use one kind throughout"
            );
        if (aggregationKey is not null && !kind.IsScoring)
            throw aggregationKey.Fault(
                "is for scoring problems. Remove it, or write `type: scoring` in problem.yaml"
            );
        _usesLegacyGrading = legacyKey is not null || (package.IsLegacy && aggregationKey is null);
        if (kind.Minimises && !_usesLegacyGrading)
            throw new PackageException(
                "problem.yaml: `objective: min` needs legacy grading; the 2025-09 format only maximises."
            );
        if (_usesLegacyGrading != package.IsLegacy)
            package.Warnings.Add(
                (legacyKey ?? aggregationKey)!.Describe(
                    "is from another version of the format, whose rules now grade all groups"
                )
            );
    }

    public bool IsGroup(string folder) =>
        _usesLegacyGrading || !folder.Contains('/') || _settingsByFolder.ContainsKey(folder);

    public TestGroup CreateGroup(string name, List<TestNode> children, TestSettings settings)
    {
        GroupRule rule = _usesLegacyGrading
            ? ReadLegacyRule(settings)
            : ReadAggregationRule(name, children, settings.Own);
        _earlierTests.UnionWith(children.OfType<TestCase>().Select(test => test.Name));
        return _earlierGroups[name] = new TestGroup(name, children, rule);
    }

    /// <summary>Call it once all groups are created.</summary>
    public void WarnOfUnusedSettings()
    {
        foreach (var (folder, own) in _settingsByFolder)
        {
            _package.Warnings.AddRange(
                !_earlierGroups.ContainsKey(folder) ? UnusedScoringKeys.OfEmptyGroup(own)
                : !_kind.IsScoring ? UnusedScoringKeys.OfPassFailGroup(own)
                : folder.Split('/')[0] is "" or "sample" ? UnusedScoringKeys.OfUnscoredGroup(own)
                : []
            );
        }
        var usesGrader = _earlierGroups.Values.Any(group =>
            group.Rule is LegacyRule { UsesCustomGrader: true }
        );
        if (_programs.Grader is { } grader && !usesGrader)
            _package.Warnings.Add(
                $"{grader.Name} is not used, because no group says `grading: custom`."
            );
    }

    private Setting? FindKey(string[] keys) =>
        _settingsByFolder
            .Values.SelectMany(settings => keys.Select(key => settings[key]))
            .FirstOrDefault(setting => setting.IsPresent);

    private LegacyRule ReadLegacyRule(TestSettings settings)
    {
        var isCustom = settings["grading"].OneOf("default", "custom") == "custom";
        if (isCustom && _programs.Grader is null)
            throw settings["grading"].Fault("is custom, but graders/ holds no program");
        var flags = settings["grader_flags"];
        if (
            !isCustom
            && flags.Words.FirstOrDefault(flag => !LegacyRule.IsKnownFlag(flag)) is { } unknown
        )
            throw flags.Fault($"has '{unknown}', which the default grader does not know");
        var range = settings["range"];
        if (range.IsPresent && range.Words.Count != 2)
            throw range.Fault("should be two numbers, such as 0 100");
        decimal? Bound(int index) =>
            !range.IsPresent
            || range
                .Words[index]
                .TrimStart('+', '-', '.')
                .StartsWith("inf", StringComparison.OrdinalIgnoreCase)
                ? null
                : Score.Parse(range.Words[index])
                    ?? throw range.Fault("should be two numbers, such as 0 100");
        return new LegacyRule
        {
            StopsOnReject = settings["on_reject"].OneOf("break", "continue") != "continue",
            UsesCustomGrader = isCustom,
            HasCheckerScores = _kind.HasCheckerScores,
            Flags = flags.Words,
            AcceptScore = Points(settings["accept_score"]) ?? 1,
            RejectScore = Points(settings["reject_score"]) ?? 0,
            MinScore = Bound(0),
            MaxScore = Bound(1),
        };
    }

    private AggregationRule ReadAggregationRule(string name, List<TestNode> children, Setting own)
    {
        if (!_kind.IsScoring || name.Split('/')[0] == "sample")
            return AggregationRule.Unscored;
        if (name == "")
            return new AggregationRule(
                Aggregation.Sum,
                _earlierGroups.TryGetValue("secret", out var secret) ? secret.MaxScore : 0
            );
        if (name.Count('/') > 1)
            throw own.Fault(
                "makes a group inside a group, which the 2025-09 format does not allow"
            );
        if (
            children.OfType<TestGroup>().Any()
            && children.OfType<TestCase>().FirstOrDefault() is { } stray
        )
            throw new PackageException(
                $"{stray.InputPath} belongs to no group, though {name} has groups. Move it into one."
            );

        // The 2023-07 draft kept these keys under `scoring`, and at first wrote one with a hyphen.
        var draft = own["scoring"];
        _package.Warnings.AddRange(
            draft.UnknownKeyWarnings("score", "aggregation", "require_pass", "require-pass")
        );
        var maximum = FirstOf(own["max_score"], draft["score"]);
        var rule = new AggregationRule(
            FirstOf(own["score_aggregation"], draft["aggregation"])
                .OneOf("pass-fail", "sum", "min") switch
            {
                "min" => Aggregation.Min,
                "sum" => Aggregation.Sum,
                null when name == "secret" => Aggregation.Sum,
                _ => Aggregation.PassFail,
            },
            maximum.Text == "unbounded"
                ? null
                : maximum.NumberBetween(0, 1e15m) ?? (name == "secret" ? 100 : null)
        )
        {
            Prerequisites = ReadPrerequisites(
                name,
                FirstOf(own["require_pass"], draft["require_pass"], draft["require-pass"]),
                // Release 1 ignored the spelling with a hyphen, and may have stored any value under it.
                isStrict: _package.IsNew || !draft["require-pass"].IsPresent
            ),
        };
        if (rule is { Aggregation: Aggregation.PassFail, MaxScore: null })
            throw maximum.Fault("must be a number in a pass-fail group");
        CheckSubgroups(rule, [.. children.OfType<TestGroup>()], maximum);
        return rule;
    }

    private void CheckSubgroups(AggregationRule rule, List<TestGroup> groups, Setting maximum)
    {
        if (rule.MaxScore is null || groups.Count == 0)
            return;
        if (groups.Find(group => group.MaxScore is null) is { } unbounded)
            throw new PackageException(
                $"data/{unbounded.Name}/test_group.yaml needs a `max_score`, because secret has one."
            );
        var total = Score.Round(groups.Sum(group => group.MaxScore));
        if (rule.Aggregation == Aggregation.Sum && total > rule.MaxScore)
            throw maximum.Fault($"is {rule.MaxScore}, but the groups add up to {total}");
        if (rule.Aggregation == Aggregation.Sum && total < rule.MaxScore)
            _package.Warnings.Add(
                maximum.Describe(
                    $"is {rule.MaxScore}, but the groups add up to only {total}, so nobody can be fully accepted"
                )
            );
    }

    private List<string> ReadPrerequisites(string group, Setting setting, bool isStrict)
    {
        var found = new List<string>();
        foreach (var word in setting.Words.Select(word => word.TrimEnd('/')))
        {
            if (Array.Find([word, $"secret/{word}"], name => IsEarlier(name, group)) is { } earlier)
                found.Add(earlier);
            // A problem need not have samples.
            else if (word == "sample")
                continue;
            else if (isStrict)
                throw setting.Fault($"names '{word}', which is not an earlier group or test");
            else
                _package.Warnings.Add(
                    setting.Describe(
                        $"names '{word}', which is not an earlier group or test, and was ignored"
                    )
                );
        }
        return found;
    }

    private bool IsEarlier(string name, string group) =>
        (_earlierGroups.ContainsKey(name) || _earlierTests.Contains(name))
        && string.CompareOrdinal(name, group) < 0;

    /// <summary>The first of several spellings that is present, with a warning for the others.</summary>
    private Setting FirstOf(params Setting[] spellings)
    {
        var present = Array.FindAll(spellings, setting => setting.IsPresent);
        _package.Warnings.AddRange(
            present
                .Skip(1)
                .Select(setting =>
                    setting.Describe("was ignored, because it is also given under another name")
                )
        );
        return present.FirstOrDefault() ?? spellings[0];
    }

    private static decimal? Points(Setting setting) => setting.NumberBetween(-1e15m, 1e15m);
}
