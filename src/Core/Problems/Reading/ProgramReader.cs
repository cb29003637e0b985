using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Core.Problems.Reading;

internal static class ProgramReader
{
    public static ProblemPrograms Read(Package package, ProblemKind kind)
    {
        var graders = package.ProgramsIn("graders");
        if (graders.Count > 1)
            throw new PackageException(
                "graders/ holds several programs. Keep the one that grades."
            );
        var checkers = ReadCheckers(package, kind);
        RefuseServerScripts(package, checkers);
        return new ProblemPrograms
        {
            Checkers = checkers,
            Grader = graders.SingleOrDefault(),
            InputValidators =
            [
                .. package.ProgramsIn("input_validators"),
                .. package.ProgramsIn("input_format_validators"),
            ],
            Examples = new ExampleReader(package, kind).Read(),
            Includes = package.SourcesUnder("include"),
        };
    }

    private static IReadOnlyList<ProgramSource> ReadCheckers(Package package, ProblemKind kind)
    {
        var folder = package.FindFolder("output_validator", "output_validators");
        var checkers = folder is null ? [] : CheckersIn(package, folder);
        if (checkers.Count == 0)
        {
            return kind.AsksForChecker
                ? throw new PackageException(
                    "problem.yaml asks for a custom validator, "
                        + $"but {(package.IsLegacy ? "output_validators" : "output_validator")}/ holds none. Add it."
                )
                : [];
        }
        if (package.IsLegacy && !kind.AsksForChecker)
        {
            if (folder == "output_validator" && !package.Settings["validation"].IsPresent)
                throw new PackageException(
                    "output_validator/ is there, but problem.yaml does not say whether to use it. "
                        + "Add `problem_format_version: 2025-09` or `validation: custom`."
                );
            package.Warnings.Add(
                $"{folder}/ is not used, because problem.yaml does not say `validation: custom`."
            );
            return [];
        }
        return checkers.Count > 1 && (kind.IsInteractive || kind.IsMultiPass)
            ? throw new PackageException(
                $"{folder}/ holds several programs, but only one can talk to the submission. Keep that one."
            )
            : checkers;
    }

    private static IReadOnlyList<ProgramSource> CheckersIn(Package package, string folder)
    {
        var names = package.Files.NamesIn(folder);
        var wrapsOneFolder =
            names is [var only] && package.Files.ContainsFolder($"{folder}/{only}");
        // A header or a script beside the sources shows that they are one program, whatever the folder's name.
        var isOneProgram =
            folder == "output_validator"
            || names.Any(name =>
                name is "run" or "build" || Path.GetExtension(name) is ".h" or ".hpp"
            );
        if (isOneProgram && !wrapsOneFolder)
            return [package.ProgramAt(folder)];
        // BAPCtools used to keep the grammars of answer files here, which judge no program's output.
        return
        [
            .. package
                .ProgramsIn(folder)
                .Where(program => Path.GetExtension(program.Name) is not (".ctd" or ".viva")),
        ];
    }

    private static void RefuseServerScripts(Package package, IReadOnlyList<ProgramSource> checkers)
    {
        foreach (
            var (key, standard) in new[] { ("special_run", "run"), ("special_compare", "compare") }
        )
        {
            if (package.Ini[key].Text is { } script && script != standard && checkers.Count == 0)
                throw package
                    .Ini[key]
                    .Fault(
                        $"names the script '{script}' on a DOMjudge server. "
                            + "Put it in output_validators/ and write `validation: custom` in problem.yaml"
                    );
        }
    }
}
