using System.Text.RegularExpressions;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Languages;

namespace Judge.Worker.UnitTests;

/// <summary>
/// Builds a solution with a problem's unit tests. Samples and hidden tests are built apart, because students
/// see the compiler's messages and the output of the samples.
/// </summary>
/// <param name="isOwnSolution">Whether it is one of the package's, whose author may see everything.</param>
internal sealed partial class UnitTestBuilder(
    Compiler compiler,
    Problem problem,
    InstalledLanguage language,
    bool isOwnSolution,
    CancellationToken cancellation
)
{
    private const string HiddenCompileError =
        "The program does not compile together with the hidden tests. "
        + "Check that its names, parameters and types are those of the statement and the starter code.";

    /// <exception cref="CompileErrorException" />
    /// <exception cref="JudgeFailureException">The framework is not installed.</exception>
    public async Task<BuiltProgram> BuildAsync(ProgramSource source)
    {
        var suite = problem.UnitTestsFor(language.Info)
            ?? throw new CompileErrorException(
                $"This problem has no tests in {language.Info.Name}."
            );
        var framework = Framework.All.Single(known => known.Language == suite.Language);
        if (!framework.IsInstalled)
            throw new JudgeFailureException(
                $"{framework.Name} is not installed. {framework.HowToInstall}"
            );

        source = Arrange(source);
        Task<BuiltProgram> BuildWith(PackageFiles tests) => BuildAsync(source, tests, framework);
        var forSamples = suite.Data.AllTests.Any(test => test.IsSample)
            ? await BuildWith(suite.SampleFiles)
            : null;
        if (suite.Data.AllTests.All(test => test.IsSample))
            return forSamples!;
        try
        {
            var forSecretTests = await BuildWith(suite.SecretFiles);
            forSamples?.ForSecretTests = forSecretTests;
            return forSamples ?? forSecretTests;
        }
        catch (CompileErrorException error) when (!isOwnSolution)
        {
            // Without the hidden tests, the compiler may still find a mistake that the student can be shown.
            (forSamples ?? await BuildWith(suite.SampleFiles)).Dispose();
            // Python checks each file alone, so what is left is a mistake in a test.
            if (suite.Language == LanguageTable.Python.Info.Id)
                throw new JudgeFailureException(
                    $"The hidden tests do not compile:\n{error.Message}"
                );
            throw new CompileErrorException(HiddenCompileError) { TutorLog = error.Message };
        }
        catch
        {
            forSamples?.Dispose();
            throw;
        }
    }

    /// <summary>A single file takes the starter's name. Files that would steer the framework are left out.</summary>
    private ProgramSource Arrange(ProgramSource source) =>
        source with
        {
            Files =
                source.Files.Paths is [var only]
                && problem.StarterNameFor(language.Info) is { } name
                    ? PackageFiles.Empty.With(name, source.Files[only])
                    : new PackageFiles(
                        source.Files.Where(file =>
                            Path.GetFileName(file.Key) is not ("conftest.py" or "doctest.h")
                        )
                    ),
        };

    private async Task<BuiltProgram> BuildAsync(
        ProgramSource source,
        PackageFiles tests,
        Framework framework
    )
    {
        var adapted = framework.Adapt(language);
        var added = problem.Programs.IncludesFor(language.Info).With(tests);
        added = added.With(framework.RunnerFiles(added));
        if (framework.Language == LanguageTable.Cpp.Info.Id)
        {
            added = WithoutOwnDoctest(added)
                .With(".judge/runner.o", await BuildDoctestRunnerAsync());
            adapted = adapted with
            {
                Definition = adapted.Definition with { UncompiledNames = IncludedNames(added) },
            };
        }
        return await compiler.BuildAsync(
            source,
            added,
            adapted,
            CompileLimits.Of(problem),
            isOwnSolution,
            cancellation
        );
    }

    /// <summary>It takes several seconds, and is the same for every submission.</summary>
    private async Task<Content> BuildDoctestRunnerAsync()
    {
        const string Name = "doctest_runner.cpp";
        var files = PackageFiles.Empty.With(Name, Content.FromText(Resources.ReadText(Name)));
        string[] command = ["{tool}", "-std=gnu++20", "-c", "-o", "/results/runner.o", Name];
        var header = Framework
            .All.Single(known => known.Language == LanguageTable.Cpp.Info.Id)
            .RequiredFile;
        try
        {
            using var runner = await compiler.BuildAsync(
                new ProgramSource(Name, files.With("doctest.version", Content.FromFile(header))),
                PackageFiles.Empty,
                language with
                {
                    Definition = language.Definition with { Compile = command },
                },
                CompileLimits.Default,
                isCached: true,
                cancellation
            );
            return runner.Files[".judge/runner.o"];
        }
        catch (CompileErrorException error)
        {
            throw new JudgeFailureException($"doctest does not compile:\n{error.Message}");
        }
    }

    /// <summary>The runner brings doctest's implementation, and the header must be of the same version.</summary>
    private PackageFiles WithoutOwnDoctest(PackageFiles files) =>
        new(
            from file in files
            where Path.GetFileName(file.Key) != "doctest.h"
            select language.Definition.IsSource(file.Key)
                ? KeyValuePair.Create(
                    file.Key,
                    Content.FromText(ImplementationRequest.Replace(files.ReadText(file.Key), ""))
                )
                : file
        );

    /// <summary>A source that a test includes must not be compiled a second time.</summary>
    private List<string> IncludedNames(PackageFiles files) =>
        [
            .. files
                .Paths.Where(language.Definition.IsSource)
                .SelectMany(path => Include.Matches(files.ReadText(path)))
                .Select(match => Path.GetFileName(match.Groups[1].Value)),
        ];

    [GeneratedRegex(@"#define +DOCTEST_CONFIG_IMPLEMENT\w*")]
    private static partial Regex ImplementationRequest { get; }

    [GeneratedRegex(
        """^[ \t]*#include *"([^"\n]+)""",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Include { get; }
}
