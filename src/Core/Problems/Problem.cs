using Judge.Core.Blobs;
using Judge.Core.Packages;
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

    /// <summary>In package order.</summary>
    public IReadOnlyList<TestCase> Tests => field ??= [.. Data.AllTests];

    public IReadOnlyList<Sample> Samples => field ??= Sample.ReadAll(this);

    /// <summary>Files that students may download.</summary>
    public PackageFiles Attachments => Files.Under("attachments");

    /// <summary>100 for a pass-fail problem; null where scores have no bound.</summary>
    public decimal? MaxScore => IsScoring ? Score.Round(Data.MaxScore) : Score.PassFailMaximum;

    /// <summary>Whether all tests and the time limit are there, so that submissions can be judged.</summary>
    public bool IsPrepared =>
        Limits.Time is not null
        && Tests.All(test => Files.Contains(test.InputPath) && Files.Contains(test.AnswerPath));

    /// <summary>Whether the package itself says when to stop judging, as legacy packages do.</summary>
    public bool HasLegacyGrading => Data.Rule is LegacyRule;

    public Content InputOf(TestCase test) => Files[test.InputPath];

    public Content AnswerOf(TestCase test) => Files[test.AnswerPath];

    /// <summary>Where solutions are called by a driver, a language without one is not allowed.</summary>
    public bool Allows(LanguageInfo language) =>
        IsListed(language) && (!Programs.HasDriver || Programs.IncludesFor(language).Any());

    /// <summary>Whether <c>languages</c> in problem.yaml lets it in.</summary>
    internal bool IsListed(LanguageInfo language) =>
        AllowedLanguages is null
        || AllowedLanguages.Intersect([language.Id, language.Family]).Any();

    /// <summary>The first file in <c>starter/</c> that has one of the language's extensions.</summary>
    internal string? FindStarterPath(LanguageInfo language) =>
        Files
            .NamesIn("starter")
            .Where(name => language.Extensions.Contains(Path.GetExtension(name)))
            .Select(name => $"starter/{name}")
            .FirstOrDefault(Files.Contains);

    /// <summary>What a student's editor starts with.</summary>
    internal string StarterFor(LanguageInfo language) =>
        FindStarterPath(language) is { } path && Files[path].Length <= Limits.CodeBytes
            ? Files.ReadText(path)
            : language.Starter;

    /// <summary>Null until the problem is prepared, if the package gives no limit.</summary>
    public TimeSpan? TimeLimitFor(LanguageInfo language) =>
        Limits.Time * Recipe.TimeFactorOf(language)
        + (Recipe.HasAllowances ? language.ExtraTime : TimeSpan.Zero);

    public int MemoryLimitMiBFor(LanguageInfo language) =>
        Limits.MemoryMiB + (Recipe.HasAllowances ? language.ExtraMemoryMiB : 0);

    /// <summary>The same problem with more files, other limits and further warnings.</summary>
    internal Problem With(PackageFiles files, ProblemLimits limits, params string[] warnings) =>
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
            Data = Data,
            Statements = Statements,
            Editorials = Editorials,
            Programs = Programs,
            Recipe = Recipe,
            Warnings = [.. Warnings, .. warnings],
            Files = Files.With(files),
            Limits = limits,
        };
}
