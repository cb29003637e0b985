using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Problems.Reading;
using Judge.Core.Sources;
using Judge.Core.Studies.Fitting;

namespace Judge.Core.Studies.Reading;

/// <summary>Reads the <c>studies</c> section of judge.yaml.</summary>
internal sealed class StudyReader(Package package, Recipe recipe)
{
    private const int MaxStudies = 20;
    private const decimal DefaultSeconds = 5;
    private const decimal DefaultBudgetSeconds = 20;

    public IReadOnlyList<Study> Read(Setting studies, ProblemKind kind)
    {
        if (studies.Entries.Count == 0)
            return [];
        if (studies.Entries.Count > MaxStudies)
            throw studies.Fault($"has more than {MaxStudies} entries. Remove some");
        if (kind.IsInteractive || kind.IsMultiPass)
            throw studies.Fault(
                "cannot be run on an interactive or multi-pass problem. Remove the section"
            );
        if ((recipe.Answers ?? recipe.Reference) is null)
            throw studies.Fault("needs a `reference` solution, against which outputs are checked");
        return [.. studies.Entries.Select(entry => Read(entry.Key, entry.Value))];
    }

    private static Growth? ReadGrowth(Setting setting, string parameter)
    {
        static string Plain(string text) =>
            text.Replace(" ", "").Replace("²", "^2").Replace("³", "^3");
        if (setting.Text is not { } text)
            return null;
        foreach (var growth in Growths.Countable)
        {
            if (Plain(text) == Plain(growth.Id()) || Plain(text) == Plain(growth.In(parameter)))
                return growth;
        }
        throw setting.Fault(
            $"should be one of {string.Join(", ", Growths.Countable.Select(Growths.Id))}, not '{text}'"
        );
    }

    private Study Read(string name, Setting settings)
    {
        if (name.Contains('/') || !Package.HasValidName(name))
            throw settings.Fault(
                "is no name for a study. Use only letters, digits, '-', '_' and '.'"
            );
        WarnOfUnknownKeys(settings);
        var (parameters, instances) = InstanceReader.Read(name, settings);
        var (limits, expect) = (settings["limits"], settings["expect"]);
        var study = new Study
        {
            Name = name,
            Title = settings["title"].Text ?? name,
            Description = settings["description"].Text?.Trim(),
            Generator = RecipeReader.ProgramNamedBy(package, settings["generator"])
                ?? recipe.Generator
                ?? throw settings.Fault("needs a `generator` that makes its inputs"),
            Parameters = parameters,
            Instances = instances,
            TimeLimit = TimeSpan.FromSeconds(
                (double)(limits["time"].NumberBetween(0.1m, 60) ?? DefaultSeconds)
            ),
            MemoryMiB = (int?)limits["memory"].NumberBetween(16, 16384),
            Budget = TimeSpan.FromSeconds(
                (double)(limits["budget"].NumberBetween(0, 600) ?? DefaultBudgetSeconds)
            ),
            ExpectedTime = ReadGrowth(expect["time"], parameters[0]),
            ExpectedMemory = ReadGrowth(expect["memory"], parameters[0]),
            Properties = settings["properties"].Words,
            Labels = settings["labels"]
                .Entries.ToDictionary(label => label.Key, label => label.Value.Text ?? label.Key),
            Examples = ReadExamples(settings["compare"]),
            ExplainsTimeouts = settings["explains_timeouts"].Flag ?? false,
        };
        if (study is { ExplainsTimeouts: true, Shape: StudyShape.Grid })
            throw settings["explains_timeouts"]
                .Fault("needs a study over one parameter. Move it to such a study");
        return expect.IsPresent && study.Shape != StudyShape.Growth
            ? throw expect.Fault(
                "needs a fitted curve, which only a study of one family over one parameter has"
            )
            : study;
    }

    private OrderedDictionary<string, ProgramSource> ReadExamples(Setting compare)
    {
        var examples = new OrderedDictionary<string, ProgramSource>();
        if (recipe.Reference is { } reference)
            examples[Study.ReferenceName] = reference;
        foreach (var (name, path) in compare.Entries)
            examples[name] = RecipeReader.ProgramNamedBy(package, path)
                ?? throw path.Fault("should give the path of a solution in the package");
        return examples;
    }

    private void WarnOfUnknownKeys(Setting study) =>
        package.Warnings.AddRange([
            .. study.UnknownKeyWarnings(
                "title",
                "description",
                "generator",
                "arguments",
                "sweep",
                "families",
                "limits",
                "expect",
                "memory_estimate",
                "properties",
                "labels",
                "compare",
                "explains_timeouts"
            ),
            .. study["limits"].UnknownKeyWarnings("time", "memory", "budget"),
            .. study["expect"].UnknownKeyWarnings("time", "memory"),
            .. study["families"]
                .Entries.Values.SelectMany(family =>
                    family.UnknownKeyWarnings("arguments", "sweep")
                ),
        ]);
}
