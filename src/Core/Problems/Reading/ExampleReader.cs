using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Core.Sources;
using static Judge.Core.Results.Verdict;

namespace Judge.Core.Problems.Reading;

/// <summary>
/// Reads <c>submissions/</c>: expectations come from folders, submissions.yaml and DOMjudge's comments.
/// </summary>
internal sealed partial class ExampleReader(Package package, ProblemKind kind)
{
    private static readonly string[] Keys =
    [
        "language",
        "entrypoint",
        "authors",
        "model_solution",
        "permitted",
        "required",
        "score",
        "message",
        "use_for_time_limit",
    ];

    private readonly Setting _settings = Setting.Read(
        package.Files,
        "submissions/submissions.yaml"
    );

    public IReadOnlyList<ExampleSolution> Read()
    {
        var patterns = _settings
            .Entries.Select(entry =>
                (entry.Key, Glob: Glob.Parse(entry.Key, entry.Value), Rules: entry.Value)
            )
            .ToList();
        var examples = new List<ExampleSolution>();
        foreach (var folder in package.Files.NamesIn("submissions"))
        {
            foreach (var program in package.ProgramsIn($"submissions/{folder}"))
            {
                var name = program.Name["submissions/".Length..];
                var matches = patterns.Where(pattern => pattern.Glob.IsMatch(name)).ToList();
                var defaults = FromCommentOrFolder(program, folder);
                if (defaults is null && matches.Count == 0)
                {
                    package.Warnings.Add(
                        $"submissions/{folder}/ is not judged: nothing says what is expected of it."
                    );
                    continue;
                }
                string? Last(string key) =>
                    matches
                        .Select(match => match.Rules[key].Text)
                        .LastOrDefault(text => text is not null);
                examples.Add(
                    new ExampleSolution(
                        name,
                        program with
                        {
                            Language = Last("language"),
                            EntryPoint = Last("entrypoint"),
                        },
                        [
                            FromSettings(_settings[folder], scope: null, defaults),
                            .. matches
                                .Where(match => match.Key != folder)
                                .Select(match => FromSettings(match.Rules, null, null)),
                            .. matches.SelectMany(match => Scoped(match.Rules)),
                        ]
                    )
                );
            }
        }
        return examples;
    }

    /// <summary>
    /// In the four standard folders, DOMjudge goes by the folder. A comment there may only add verdicts.
    /// </summary>
    private Expectation? FromCommentOrFolder(ProgramSource program, string folder)
    {
        var comment = FromComment(program);
        Verdict? ofFolder = folder switch
        {
            "accepted" => AC,
            "wrong_answer" => WA,
            "time_limit_exceeded" => TLE,
            "run_time_error" => RTE,
            _ => null,
        };
        if (comment is null || ofFolder is not { } verdict || comment.Overall!.Contains(verdict))
            return comment ?? FromFolder(folder);
        package.Warnings.Add(
            $"{program.Name}: its @EXPECTED_RESULTS@ contradicts its folder, and was ignored."
        );
        return FromFolder(folder);
    }

    private Expectation? FromFolder(string folder) =>
        (folder, package.IsLegacy) switch
        {
            ("accepted", _) => new() { Permitted = [AC], MustBeFast = true },
            ("partially_accepted", _) => new()
            {
                Overall = kind.HasCheckerScores || kind.Minimises ? [PA, AC] : [PA],
            },
            ("wrong_answer", _) => new()
            {
                Permitted = [AC, WA],
                Required = [WA],
                MustBeFast = !package.IsLegacy,
                IsMetByFinalVerdict = package.IsLegacy,
            },
            ("time_limit_exceeded", true) => new()
            {
                Permitted = [AC, WA, TLE],
                IsMetByFinalVerdict = true,
                Required = [TLE],
                MustBeSlow = true,
            },
            ("time_limit_exceeded", false) => new()
            {
                Permitted = [AC, TLE],
                Required = [TLE],
                MustBeSlow = true,
            },
            ("run_time_error", true) => new() { Required = [RTE] },
            ("run_time_error", false) => new()
            {
                Permitted = [AC, RTE],
                Required = [RTE],
                MustBeFast = true,
            },
            ("memory_limit_exceeded", _) => new() { Required = [MLE] },
            ("rejected", _) => new() { Required = [WA, TLE, RTE] },
            ("brute_force", _) => new() { Permitted = [AC, TLE, RTE], Required = [TLE, RTE] },
            _ => null,
        };

    private static Expectation? FromComment(ProgramSource program)
    {
        if (
            program
                .Files.Select(file => ExpectedResults().Match(file.Value.Excerpt(1 << 16)))
                .FirstOrDefault(match => match.Success)
            is not { } comment
        )
            return null;
        Verdict[] verdicts =
        [
            .. comment
                .Groups["verdict"]
                .Captures.SelectMany<Capture, Verdict>(word =>
                    word.Value.ToUpperInvariant().Replace('_', '-') switch
                    {
                        "CORRECT" or "ACCEPTED" => [AC],
                        "WRONG-ANSWER" or "NO-OUTPUT" => [WA],
                        "TIMELIMIT" or "TIME-LIMIT-EXCEEDED" => [TLE],
                        "RUN-ERROR" or "RUN-TIME-ERROR" => [RTE],
                        "OUTPUT-LIMIT" => [OLE],
                        "COMPILER-ERROR" => [CE],
                        _ => [],
                    }
                ),
        ];
        return verdicts is []
            ? null
            : new Expectation { Overall = verdicts, MustBeFast = verdicts is [AC] };
    }

    private static IEnumerable<Expectation> Scoped(Setting rules) =>
        rules
            .Entries.Where(entry => !Keys.Contains(entry.Key))
            .Select(entry => FromSettings(entry.Value, Glob.Parse(entry.Key, entry.Value), null));

    private static Expectation FromSettings(Setting rules, Regex? scope, Expectation? defaults)
    {
        var use = rules["use_for_time_limit"].OneOf("true", "false", "lower", "upper");
        var permitted = Verdicts(rules["permitted"]);
        var required = Verdicts(rules["required"]);
        return new Expectation
        {
            Scope = scope,
            Overall = defaults?.Overall,
            Permitted = permitted ?? defaults?.Permitted ?? (use == "lower" ? [AC, WA, RTE] : null),
            Required = required ?? defaults?.Required ?? (use == "upper" ? [TLE] : null),
            IsMetByFinalVerdict = permitted is null && (defaults?.IsMetByFinalVerdict ?? false),
            Score = ScoreRange(rules["score"]),
            Message = rules["message"].Text,
            MustBeFast =
                use == "lower"
                || (use != "false" && (!permitted?.Contains(TLE) ?? defaults?.MustBeFast ?? false)),
            MustBeSlow =
                use == "upper"
                || (
                    use != "false"
                    && (required?.SequenceEqual([TLE]) ?? defaults?.MustBeSlow ?? false)
                ),
        };
    }

    private static Verdict[]? Verdicts(Setting setting) =>
        setting.IsPresent
            ?
            [
                .. setting.Items.Select(item =>
                    Enum.Parse<Verdict>(
                        item.OneOf("ac", "wa", "tle", "rte", "mle", "ole") ?? "ac",
                        ignoreCase: true
                    )
                ),
            ]
            : null;

    private static (decimal, decimal)? ScoreRange(Setting setting) =>
        setting.Items.Select(item => Scoring.Score.Round(item.Number)).ToList() switch
        {
            [] => null,
            [{ } only] => (only, only),
            [{ } least, { } most] when least <= most => (least, most),
            _ => throw setting.Fault("should be a number, or [least, most]"),
        };

    [GeneratedRegex(@"@EXPECTED_RESULTS@:(?:[ \t,]*(?<verdict>[A-Za-z][-\w]*))+")]
    private static partial Regex ExpectedResults();
}
