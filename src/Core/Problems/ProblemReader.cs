using Judge.Core.Packages;
using Judge.Core.Problems.Reading;
using Judge.Core.Problems.UnitTests;

namespace Judge.Core.Problems;

/// <summary>Reads legacy, 2023-07-draft, 2025-09 and DOMjudge packages.</summary>
public static class ProblemReader
{
    /// <summary>Reads a package that may have been stored long ago, and so applies no newer limits.</summary>
    /// <exception cref="PackageException">The package is invalid, ambiguous or needs something unsupported.</exception>
    public static Problem Read(
        string name,
        PackageFiles files,
        IEnumerable<string>? earlierWarnings = null
    ) => Read(name, new Package(files, earlierWarnings ?? []));

    /// <summary>Reads a package that somebody has just given or edited, and can still mend.</summary>
    internal static Problem ReadNew(
        string name,
        PackageFiles files,
        IEnumerable<string>? earlierWarnings = null
    )
    {
        var problem = Read(name, new Package(files, earlierWarnings ?? []) { IsNew = true });
        TextLimits.Check(problem);
        return problem;
    }

    private static Problem Read(string name, Package package)
    {
        var kind = ProblemKind.Read(package);
        package.Warnings.AddRange(UnusedScoringKeys.OfProblem(package, kind));
        var programs = ProgramReader.Read(package, kind);
        var recipe = RecipeReader.Read(package, kind);
        var unitTests = kind.HasUnitTests
            ? new UnitTestReader(package, kind).Read(programs, recipe)
            : [];
        if (!kind.HasUnitTests && package.Files.ContainsFolder(UnitTestSuite.Folder))
            package.Warnings.Add(
                $"{UnitTestSuite.Folder}/ is not used, because the package has tests with inputs. Keep one kind."
            );
        var data = kind.HasUnitTests
            ? unitTests[0].Data
            : new TestDataReader(package, kind, programs, recipe).Read();
        var statements = new StatementReader(package);
        var statementsByLanguage = statements.ReadStatements();
        var languages = package.Settings["languages"].Words;
        return new Problem
        {
            Name = name,
            Title = statements.DefaultTitle(statementsByLanguage) ?? name,
            Credit = statements.ReadCredit(),
            Files = package.Files,
            IsLegacy = package.IsLegacy,
            HidesTestFiles = kind.HidesTestFiles,
            IsScoring = kind.IsScoring,
            IsInteractive = kind.IsInteractive,
            IsMultiPass = kind.IsMultiPass,
            Minimises = kind.Minimises,
            AllowsFileWriting = package.Settings["allow_file_writing"].Flag ?? false,
            AllowedLanguages = languages is [] or ["all"] ? null : languages,
            Limits = LimitsReader.Read(package),
            Data = data,
            UnitTests = unitTests,
            Statements = statementsByLanguage,
            Editorials = statements.ReadEditorials(),
            Programs = programs,
            Recipe = recipe,
            Warnings = [.. package.Warnings.Distinct()],
        };
    }
}
