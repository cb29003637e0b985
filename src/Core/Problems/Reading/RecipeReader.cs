using Judge.Core.Packages;
using Judge.Core.Sources;
using Judge.Core.Studies.Reading;

namespace Judge.Core.Problems.Reading;

internal static class RecipeReader
{
    public static Recipe Read(Package package, ProblemKind kind)
    {
        var settings = Setting.Read(package.Files, Recipe.FileName);
        package.Warnings.AddRange(
            settings.UnknownKeyWarnings(
                "reference",
                "generator",
                "answers",
                "tests",
                "small_inputs",
                "time_factors",
                "allowances",
                "cost",
                "studies"
            )
        );
        var recipe = new Recipe
        {
            Reference = ProgramNamedBy(package, settings["reference"]),
            Generator = ProgramNamedBy(package, settings["generator"]),
            Answers = ProgramNamedBy(package, settings["answers"]),
            Tests = ReadTests(settings["tests"]),
            SmallInputs = [.. settings["small_inputs"].Items.Select(line => line.Words)],
            IsNative =
                package.Files.Contains(Recipe.FileName)
                && !settings.Entries.Keys.SequenceEqual(["allowances"]),
            HasAllowances = settings["allowances"].Flag ?? true,
            CostName = settings["cost"].Text,
            TimeFactors = settings["time_factors"]
                .Entries.ToDictionary(
                    entry => entry.Key,
                    entry => (double)(entry.Value.NumberBetween(1, 100) ?? 1)
                ),
        };
        if (recipe is { SmallInputs.Count: > 0, Generator: null })
            throw settings["small_inputs"]
                .Fault("lists arguments, but no `generator` says which program takes them");
        return recipe is { Tests.Count: > 0, Generator: null }
            ? throw settings["tests"]
                .Fault("lists tests, but no `generator` says which program makes them")
            : recipe with
            {
                Studies = new StudyReader(package, recipe).Read(settings["studies"], kind),
            };
    }

    public static ProgramSource? ProgramNamedBy(Package package, Setting setting) =>
        setting.Text?.TrimEnd('/') is not { } path ? null
        : package.Files.Contains(path) || package.Files.ContainsFolder(path)
            ? package.ProgramAt(path)
        : throw setting.Fault($"names {path}, which is not in the package");

    private static Dictionary<string, IReadOnlyList<string>> ReadTests(Setting groups)
    {
        var tests = new Dictionary<string, IReadOnlyList<string>>();
        foreach (var (group, cases) in groups.Entries)
        {
            foreach (var (test, arguments) in cases.Entries)
            {
                var name = $"{group}/{test}";
                if (!Package.HasValidName(name) || name.Split('/')[0] is not ("sample" or "secret"))
                    throw arguments.Fault(
                        $"gives the test name {name}. Start it with sample/ or secret/, and use only letters, "
                            + "digits, '-', '_' and '.'"
                    );
                PackageLimits.CheckDepth(name);
                PackageLimits.CheckFileCount(2 * tests.Count);
                tests[name] = arguments.Words;
            }
        }
        return tests;
    }
}
