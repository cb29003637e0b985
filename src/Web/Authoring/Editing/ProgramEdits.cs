using Judge.Core.Problems;
using Judge.Core.Sources;

namespace Judge.Web.Authoring.Editing;

/// <summary>Writes the form's programs and studies into a package.</summary>
internal sealed class ProgramEdits(
    PackageEditor package,
    ProblemDraft saved,
    ProblemDraft draft,
    SiteSettings site,
    bool isLegacy
)
{
    public static readonly IReadOnlyList<(string Folder, string Words)> Expectations =
    [
        ("accepted", "Accepted"),
        ("wrong_answer", "Wrong answer"),
        ("time_limit_exceeded", "Time limit exceeded"),
        ("run_time_error", "Run-time error"),
        ("rejected", "Anything but accepted"),
    ];

    public void Apply()
    {
        ChangeExamples();
        ChangeNamed(
            "reference",
            saved.Reference,
            draft.Reference,
            "submissions/accepted/reference"
        );
        ChangeNamed("generator", saved.Generator, draft.Generator, "generators/generator");
        Change(
            saved.Checker,
            draft.Checker,
            isLegacy ? "output_validators/checker/checker" : "output_validator/checker"
        );
        Change(saved.Validator, draft.Validator, "input_validators/validator");
        foreach (var (extension, starter) in draft.Starters)
            Change(
                saved.Starters.GetValueOrDefault(extension) ?? starter with { Code = "" },
                starter,
                $"starter/{StarterName(starter)}"
            );
        ChangeStudies();
    }

    // Java's files are named after their class, which Judge does by itself when it compiles.
    private static string StarterName(DraftProgram starter) =>
        starter.Language == "java" ? "Main" : "solution";

    /// <summary>A program that judge.yaml names under this key.</summary>
    private void ChangeNamed(
        string key,
        DraftProgram? before,
        DraftProgram? after,
        string usualStem
    )
    {
        var path = Change(before, after, usualStem);
        if (path != before?.Path)
            package.SetYaml(Recipe.FileName, [key], path);
    }

    /// <param name="usualStem">Where a new program goes, without its extension.</param>
    /// <returns>Its path, or null if there is no such program.</returns>
    private string? Change(DraftProgram? before, DraftProgram? after, string usualStem)
    {
        if (before is null || after is null || after == before)
            return before?.Path;
        if (before.Path is not null)
            package.Remove(before.Path);
        if (after.IsEmpty)
            return null;
        var path =
            before.Path is not null && after.Language == before.Language
                ? before.Path
                : FreePath(Path.ChangeExtension(before.Path, null) ?? usualStem, after.Language);
        package.SetText(path, after.Code);
        return path;
    }

    private void ChangeExamples()
    {
        foreach (var example in saved.Examples.Where(example => !draft.Examples.Contains(example)))
            package.Remove(example.Path!);
        foreach (
            var (index, example) in draft
                .Examples.Index()
                .Where(item => !saved.Examples.Contains(item.Item))
        )
        {
            if (!Expectations.Any(known => known.Folder == example.Expected))
                throw new RefusedException($"Choose a verdict for example solution {index + 1}.");
            if (example.Code.Trim() == "")
                throw new RefusedException($"Example solution {index + 1} is empty. Fill it in.");
            var isInPlace = saved.Examples.Contains(
                example with
                {
                    Code = saved.Examples.FirstOrDefault(known => known.Key == example.Key)?.Code
                        ?? "",
                }
            );
            var name = example.Name == "" ? $"example-{index + 1}" : Slug.From(example.Name);
            package.SetText(
                isInPlace
                    ? example.Path!
                    : FreePath($"submissions/{example.Expected}/{name}", example.Language),
                example.Code
            );
        }
    }

    private void ChangeStudies()
    {
        foreach (
            var study in saved.Studies.ExceptBy(draft.Studies.Select(study => study.Key), study =>
                study.Key
            )
        )
            package.SetYaml(Recipe.FileName, ["studies", study.Name!], null);
        foreach (var study in draft.Studies.Except(saved.Studies))
        {
            if (draft.Generator is { IsEmpty: true })
                throw new RefusedException(
                    "A study needs a generator for its inputs. Write one, or remove the study."
                );
            var (name, settings) = (study.Name ?? Slug.From(study.Title), study.ToSettings());
            if (study.Name is null && package.ReadYaml(Recipe.FileName)["studies"][name].IsPresent)
                throw new RefusedException(
                    $"Two studies are called “{study.Title}”, or nearly so. Rename one."
                );
            package.SetYaml(Recipe.FileName, ["studies", name], settings);
        }
    }

    private string FreePath(string stem, string languageId)
    {
        LanguageInfo language = site.FindLanguage(languageId)
            ?? throw new RefusedException(
                $"The language {languageId} is not installed. Choose another."
            );
        return Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => $"{stem}{(number == 1 ? "" : $"_{number}")}{language.Extensions[0]}")
            .First(path => !package.Contains(path));
    }
}
