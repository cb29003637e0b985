using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Statements;
using Judge.Web.Lab;

namespace Judge.Web.Authoring.Editing;

/// <summary>Puts a package into the editor's form, wherever the package came from.</summary>
internal sealed partial class DraftReader(Problem problem, SiteSettings site)
{
    private const int MaxShownExamples = 40;
    private const int PreviewBytes = 60;

    private PackageFiles Files => problem.Files;

    public ProblemDraft Read()
    {
        var (comparison, tolerance) = Comparisons.Read(problem);
        var statement = ReadText(
            problem.Statements,
            problem.IsLegacy ? "problem_statement/problem.en.md" : "statement/problem.en.md"
        );
        var editorial = ReadText(problem.Editorials, "solution/solution.en.md");
        var checker = Comparisons.UsesAnyLineOrder(problem)
            ? DraftProgram.Empty
            : ReadOnlyProgram(problem.Programs.Checkers);
        var testsByFolder = problem.DataTests.ToLookup(
            test => test.IsSample ? "sample" : PackagePath.FolderOf(test.Name),
            ReadTest
        );
        List<string> folders =
        [
            .. testsByFolder
                .Select(group => group.Key)
                .Where(folder => folder != "sample")
                .DefaultIfEmpty("secret"),
        ];
        return new ProblemDraft
        {
            Title = problem.Title,
            HasUnitTests = problem.HasUnitTests,
            StatementPath = statement.Path,
            Statement = statement.Text,
            EditorialPath = editorial.Path,
            Editorial = editorial.Text,
            TimeLimit = $"{(decimal?)problem.Limits.Time?.TotalSeconds}",
            MemoryLimit = $"{problem.Limits.MemoryMiB}",
            Comparison = checker is null ? null : comparison,
            Tolerance = tolerance,
            Languages = problem.AllowedLanguages is null
                ? []
                : [.. site.Languages.Where(problem.IsListed).Select(language => language.Id)],
            Starters = ReadStarters(),
            Reference = ReadProgram(problem.Recipe.Reference),
            Generator = ReadProgram(problem.Recipe.Generator),
            Checker = checker,
            Validator = ReadOnlyProgram(problem.Programs.InputValidators),
            Samples = DraftGroup.Empty(ProblemDraft.SamplesKey) with
            {
                Folder = "sample",
                Tests = [.. testsByFolder["sample"]],
            },
            Subtasks =
            [
                .. folders.Select(folder =>
                    ReadSubtask(folder, folders) with
                    {
                        Tests = [.. testsByFolder[folder]],
                    }
                ),
            ],
            CanChangeSubtasks = folders is ["secret"]
                ? !problem.IsScoring
                : folders.TrueForAll(folder => PointsOf(folder) is not null),
            Examples =
            [
                .. problem
                    .Programs.Examples.Select(ReadExample)
                    .OfType<DraftExample>()
                    .Take(MaxShownExamples),
            ],
            Studies =
            [
                .. Setting
                    .Read(Files, Recipe.FileName)["studies"]
                    .Entries.Select(entry => DraftStudy.Read(entry.Key, entry.Value))
                    .OfType<DraftStudy>(),
            ],
            Files =
            [
                .. Files.Paths.Except(
                    problem.DataTests.SelectMany(test => new[] { test.InputPath, test.AnswerPath })
                ),
            ],
        };
    }

    /// <summary>The number that orders a subtask's folder, and the name after it, as in <c>02-large</c>.</summary>
    public static (string Number, string Name) SplitFolderName(string folder) =>
        NumberedName().Match(folder["secret".Length..].TrimStart('/')) is var match
            ? (match.Groups["number"].Value, match.Groups["name"].Value)
            : default;

    private (string Path, string? Text) ReadText(IReadOnlyList<Statement> texts, string usualPath)
    {
        if (texts is not [var first, ..])
            return (usualPath, "");
        // Equal files share one object, so the name has to fit too.
        var stem = Path.GetFileName(usualPath).Split('.')[0];
        var path = Files
            .First(file =>
                file.Value == first.File
                && Path.GetFileName(file.Key).StartsWith(stem, StringComparison.OrdinalIgnoreCase)
            )
            .Key;
        return (path, first.Format == StatementFormat.Pdf ? null : EditableText.Of(Files[path]));
    }

    private DraftProgram? ReadOnlyProgram(IReadOnlyList<ProgramSource> programs) =>
        programs.Count > 1 ? null : ReadProgram(programs.SingleOrDefault());

    private DraftProgram? ReadProgram(ProgramSource? program)
    {
        if (program is null)
            return DraftProgram.Empty;
        if (program.Files.Paths is not [var only])
            return null;
        return ReadProgram(Files.Contains(program.Name) ? program.Name : $"{program.Name}/{only}");
    }

    // From the package's file: in the problem's programs, constants are already filled in.
    private DraftProgram? ReadProgram(string path) =>
        LanguageInfo.ForFile(site.Languages, path) is { } language
        && EditableText.Of(Files[path]) is { } code
            ? new DraftProgram(language.Id, code) { Path = path }
            : null;

    private Dictionary<string, DraftProgram> ReadStarters() =>
        site
            .Languages.DistinctBy(language => language.Extensions[0])
            .Select(language =>
                (Extension: language.Extensions[0], Path: problem.FindStarterPath(language))
            )
            .Select(starter =>
                (
                    starter.Extension,
                    Program: starter.Path is null ? null : ReadProgram(starter.Path)
                )
            )
            .Where(starter => starter.Program is not null)
            .ToDictionary(starter => starter.Extension, starter => starter.Program!);

    private DraftExample? ReadExample(ExampleSolution example)
    {
        var (path, folder) = (example.Program.Name, example.Name.Split('/')[0]);
        return
            path != problem.Recipe.Reference?.Name
            && Files.Contains(path)
            && ProgramEdits.Expectations.Any(known => known.Folder == folder)
            && ReadProgram(path) is { } program
            ? new DraftExample(
                ProblemDraft.KeyFor("e", path),
                Path.GetFileNameWithoutExtension(path),
                program.Language,
                folder,
                program.Code
            )
            {
                Path = path,
            }
            : null;
    }

    private DraftGroup ReadSubtask(string folder, List<string> all)
    {
        var (number, name) = SplitFolderName(folder);
        // A subtask keeps its key when it is renamed, and the first one when a second is added.
        var isNumbered =
            number != ""
            && all.Count(other =>
                SplitFolderName(other).Number.TrimStart('0') == number.TrimStart('0')
            ) == 1;
        var key =
            all is ["secret"] || (isNumbered && number.TrimStart('0') == "1")
                ? ProblemDraft.FirstSubtaskKey
                : ProblemDraft.KeyFor("g", isNumbered ? number : folder);
        return DraftGroup.Empty(key) with
        {
            Folder = folder,
            Name = name,
            Points = $"{PointsOf(folder)}",
        };
    }

    private decimal? PointsOf(string folder) =>
        problem is { IsScoring: true, HasLegacyGrading: false } && folder != "secret"
            ? problem.Data.AllGroups.FirstOrDefault(group => group.Name == folder)?.MaxScore
            : null;

    private DraftTest ReadTest(TestCase test) =>
        new(
            test.Name,
            Files.Find(test.InputPath)?.Excerpt(PreviewBytes).TrimEnd().ReplaceLineEndings(" ⏎ ")
                ?? $"Generated: {string.Join(' ', problem.Recipe.Tests[test.Name])}",
            Files.Contains(test.AnswerPath)
        );

    [GeneratedRegex(@"\A(?:(?<number>[0-9]{1,6})(?:-|\z))?(?<name>.*)")]
    private static partial Regex NumberedName();
}
