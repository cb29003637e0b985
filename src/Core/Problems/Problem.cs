using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems.UnitTests;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Core.Statements;

namespace Judge.Core.Problems;

/// <summary>A package as Judge understands it, whichever version of the format it is written in.</summary>
public sealed class Problem
{
    internal Problem() { }

    public required string Name { get; init; }

    /// <summary>In English where there is a choice.</summary>
    public required string Title { get; init; }

    /// <summary>Where the problem comes from.</summary>
    public required string? Credit { get; init; }

    public required PackageFiles Files { get; init; }

    public required bool IsScoring { get; init; }

    public required bool IsInteractive { get; init; }

    public required bool IsMultiPass { get; init; }

    /// <summary>Whether lower scores are better. Only AC and PA results have a score to compare.</summary>
    public required bool Minimises { get; init; }

    public required bool AllowsFileWriting { get; init; }

    public required ProblemLimits Limits { get; init; }

    /// <summary>The root group, <c>data/</c>.</summary>
    public required TestGroup Data { get; init; }

    /// <summary>English first.</summary>
    public required IReadOnlyList<Statement> Statements { get; init; }

    public required IReadOnlyList<Statement> Editorials { get; init; }

    public required ProblemPrograms Programs { get; init; }

    public required Recipe Recipe { get; init; }

    /// <summary>Where the package is loose, and how it was read there.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Null for all languages.</summary>
    internal IReadOnlyList<string>? AllowedLanguages { get; init; }

    internal bool IsLegacy { get; init; }

    /// <summary>Whether <c>.in</c> and <c>.ans</c> files are the interactor's secrets, even for samples.</summary>
    internal bool HidesTestFiles { get; init; }

    /// <summary>One for each language that has unit tests. <see cref="Data"/> holds the tests of one of them.</summary>
    internal IReadOnlyList<UnitTestSuite> UnitTests { get; init; } = [];

    internal bool HasUnitTests => UnitTests.Count > 0;

    /// <summary>In package order.</summary>
    public IReadOnlyList<TestCase> Tests => field ??= [.. Data.AllTests];

    /// <summary>The tests that have an input and an answer, which unit tests do not.</summary>
    internal IReadOnlyList<TestCase> DataTests => HasUnitTests ? [] : Tests;

    public IReadOnlyList<Sample> Samples => field ??= Sample.ReadAll(this);

    /// <summary>Files that students may download.</summary>
    public PackageFiles Attachments => Files.Under("attachments");

    /// <summary>100 for a pass-fail problem; null where scores have no bound.</summary>
    public decimal? MaxScore => IsScoring ? Score.Round(Data.MaxScore) : Score.PassFailMaximum;

    /// <summary>Whether all tests and the time limit are there, so that submissions can be judged.</summary>
    public bool IsPrepared =>
        Limits.Time is not null
        && DataTests.All(test => Files.Contains(test.InputPath) && Files.Contains(test.AnswerPath));

    /// <summary>Whether the package itself says when to stop judging, as legacy packages do.</summary>
    public bool HasLegacyGrading => Data.Rule is LegacyRule;

    public Content InputOf(TestCase test) =>
        test.UnitTestId is { } id
            ? Content.FromText(id)
            : test.OwnData?.Input ?? Files[test.InputPath];

    public Content AnswerOf(TestCase test) =>
        HasUnitTests ? Content.Empty : test.OwnData?.Answer ?? Files[test.AnswerPath];

    /// <summary>Null if the test whose rules it follows is not in this version.</summary>
    internal TestCase? TestOf(Counterexample example) =>
        DataTests
            .FirstOrDefault(test => test.Name == example.RulesOf)
            ?.WithData(example.Input, example.Answer);

    /// <summary>The hidden tests that a program can be given other inputs for, by their rules.</summary>
    internal IEnumerable<IGrouping<string, TestCase>> TestsByRules() =>
        DataTests
            .Where(test =>
                !test.IsSample && test.Arguments.Count == 0 && !Files.ContainsFolder(test.FilesPath)
            )
            .GroupBy(test =>
                string.Join(
                    '\n',
                    [
                        .. Programs.InputValidators.Select(validator =>
                            string.Join(' ', test.ArgumentsFor(validator))
                        ),
                        test.CheckerName ?? "*",
                        .. test.CheckerArguments,
                    ]
                )
            );

    /// <summary>Where unit tests or a driver call the solution, a language without them is not allowed.</summary>
    public bool Allows(LanguageInfo language) =>
        IsListed(language)
        && (
            HasUnitTests
                ? UnitTestsFor(language) is not null
                : !Programs.HasDriver || Programs.IncludesFor(language).Any()
        );

    internal UnitTestSuite? UnitTestsFor(LanguageInfo language) =>
        UnitTests.FirstOrDefault(suite => suite.Language == language.Id);

    /// <summary>
    /// The problem with the tests that programs in this language face, which differ only for unit tests.
    /// </summary>
    internal Problem ForLanguage(string? id) =>
        UnitTests.FirstOrDefault(suite => suite.Language == id) is { } own
        && !ReferenceEquals(own.Data, Data)
            ? Copy(own.Data, Files, Limits, Warnings)
            : this;

    /// <summary>Whether <c>languages</c> in problem.yaml lets it in.</summary>
    internal bool IsListed(LanguageInfo language) =>
        AllowedLanguages is null
        || AllowedLanguages.Intersect([language.Id, language.Family]).Any();

    /// <summary>The path below <c>starter/</c> of its first file with one of the language's extensions.</summary>
    internal string? StarterNameFor(LanguageInfo language) =>
        Files
            .Under("starter")
            .Paths.Where(path => language.Extensions.Contains(Path.GetExtension(path)))
            .MinBy(path => path.Count('/'));

    /// <summary>The name of a student's file that came without one.</summary>
    internal string DefaultFileNameFor(LanguageInfo language) =>
        StarterNameFor(language) ?? $"solution{language.Extensions[0]}";

    internal string? FindStarterPath(LanguageInfo language) =>
        StarterNameFor(language) is { } name ? $"starter/{name}" : null;

    /// <summary>What a student's editor starts with.</summary>
    internal string StarterFor(LanguageInfo language) =>
        FindStarterPath(language) is { } path && Files[path].Length <= Limits.CodeBytes
            ? Files.ReadText(path)
        : HasUnitTests ? ""
        : language.Starter;

    /// <summary>Null until the problem is prepared, if the package gives no limit.</summary>
    public TimeSpan? TimeLimitFor(LanguageInfo language) =>
        Limits.Time * Recipe.TimeFactorOf(language)
        + (Recipe.HasAllowances ? language.ExtraTime : TimeSpan.Zero)
        + (HasUnitTests ? UnitTestSuite.ExtraTime : TimeSpan.Zero);

    public int MemoryLimitMiBFor(LanguageInfo language) =>
        Limits.MemoryMiB
        + (Recipe.HasAllowances ? language.ExtraMemoryMiB : 0)
        + (HasUnitTests ? UnitTestSuite.ExtraMemoryMiB : 0);

    /// <summary>The same problem with more files, other limits and further warnings.</summary>
    internal Problem With(PackageFiles files, ProblemLimits limits, params string[] warnings) =>
        Copy(Data, Files.With(files), limits, [.. Warnings, .. warnings]);

    private Problem Copy(
        TestGroup data,
        PackageFiles files,
        ProblemLimits limits,
        IReadOnlyList<string> warnings
    ) =>
        new()
        {
            Name = Name,
            Title = Title,
            Credit = Credit,
            IsScoring = IsScoring,
            IsInteractive = IsInteractive,
            IsMultiPass = IsMultiPass,
            Minimises = Minimises,
            AllowsFileWriting = AllowsFileWriting,
            AllowedLanguages = AllowedLanguages,
            IsLegacy = IsLegacy,
            HidesTestFiles = HidesTestFiles,
            Data = data,
            UnitTests = UnitTests,
            Statements = Statements,
            Editorials = Editorials,
            Programs = Programs,
            Recipe = Recipe,
            Warnings = warnings,
            Files = files,
            Limits = limits,
        };
}
