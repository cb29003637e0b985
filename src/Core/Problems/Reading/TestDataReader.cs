using Judge.Core.Checking;
using Judge.Core.Packages;

namespace Judge.Core.Problems.Reading;

/// <summary>Finds the tests in <c>data/</c> and in judge.yaml, and arranges them in groups.</summary>
internal sealed class TestDataReader(
    Package package,
    ProblemKind kind,
    ProblemPrograms programs,
    Recipe recipe
)
{
    private readonly Dictionary<string, Setting> _settingsByFolder = [];

    public TestGroup Read()
    {
        var names = FindTestNames();
        ReadGroupSettings();
        var rules = new GroupRuleReader(package, kind, programs, _settingsByFolder);
        var settings = SettingsOf("", null);
        var root = rules.CreateGroup("", ReadChildren(rules, "", names, settings), settings);
        rules.WarnOfUnusedSettings();
        return root;
    }

    private string[] FindTestNames()
    {
        var paths = package
            .Files.Under("data")
            .Paths.Where(path =>
                path.Split('/')[0] is "sample" or "secret" && !path.Contains(".files/")
            )
            .ToList();
        var inputs = paths
            .Where(path => Path.GetExtension(path) == ".in")
            .ToLookup(Package.HasValidName, path => path[..^".in".Length]);
        package.Warnings.AddRange(
            inputs[false]
                .Select(name =>
                    $"data/{name}.in is not a test: a name may only hold letters, digits, '-', '_' and '.'."
                )
        );
        var names = inputs[true].Union(recipe.Tests.Keys).ToHashSet();
        package.Warnings.AddRange(
            paths
                .Where(path =>
                    Path.GetExtension(path) == ".ans"
                    && Package.HasValidName(path)
                    && !names.Contains(path[..^".ans".Length])
                )
                .Select(path => $"data/{path} has no .in file beside it, so it is not a test.")
        );

        var hint = package.Files.Contains("generators/generators.yaml")
            ? "Run BAPCtools' `bt generate` first."
            : "Add .in and .ans files to data/secret/.";
        if (names.Count == 0)
            throw new PackageException($"data/ holds no tests. {hint}");
        if (!names.Any(name => name.StartsWith("secret/", StringComparison.Ordinal)))
            package.Warnings.Add(
                $"data/secret/ holds no tests, so only the samples are judged. {hint}"
            );
        return [.. names.Order(StringComparer.Ordinal)];
    }

    private void ReadGroupSettings()
    {
        foreach (
            var path in package
                .Files.Under("data")
                .Paths.Where(path => TestSettings.FileNames.Contains(Path.GetFileName(path)))
        )
        {
            var folder = PackagePath.FolderOf(path);
            if (
                folder.Split('/')[0] is "" or "sample" or "secret"
                && !_settingsByFolder.TryAdd(folder, TestSettings.ReadFile(package, $"data/{path}"))
            )
                throw new PackageException(
                    $"data/{folder} has both test_group.yaml and testdata.yaml. Keep one of them."
                );
        }
    }

    private TestSettings SettingsOf(string folder, TestSettings? outer) =>
        new(
            _settingsByFolder.GetValueOrDefault(folder)
                ?? Setting.Absent(
                    PackagePath.Join("data", PackagePath.Join(folder, "test_group.yaml"))
                ),
            outer
        );

    private List<TestNode> ReadChildren(
        GroupRuleReader rules,
        string folder,
        string[] names,
        TestSettings settings
    )
    {
        var prefix = folder == "" ? "" : folder + "/";
        var children = new List<TestNode>();
        var entries = PackagePath
            .Below(names, folder)
            .GroupBy(name => prefix + name[prefix.Length..].Split('/')[0]);
        foreach (var entry in entries.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            if (entry.Contains(entry.Key))
                children.Add(ReadTest(entry.Key, settings));
            if (entry.All(name => name == entry.Key))
                continue;
            var inner = SettingsOf(entry.Key, settings);
            var below = ReadChildren(rules, entry.Key, names, inner);
            children.AddRange(
                rules.IsGroup(entry.Key) ? [rules.CreateGroup(entry.Key, below, inner)] : below
            );
        }
        return children;
    }

    private TestCase ReadTest(string name, TestSettings groupSettings)
    {
        var settings = new TestSettings(
            TestSettings.ReadFile(package, $"data/{name}.yaml"),
            groupSettings
        );
        var validatorArguments = settings["input_validator_args", "input_validator_flags"];
        var checkerFlags = settings["output_validator_args", "output_validator_flags"];
        // The legacy format also allows a map, which names the checker beside its flags.
        var checkerName = checkerFlags.IsMap ? FindChecker(checkerFlags) : null;
        package.Warnings.AddRange(UnusedScoringKeys.OfTest(settings.Own));
        var test = new TestCase(name);
        if (
            !package.Files.Contains(test.AnswerPath)
            && (recipe.Answers ?? recipe.Reference) is null
            && !kind.IsInteractive
        )
            throw new PackageException(
                $"{test.AnswerPath} is missing. Add it, or name a `reference` solution in judge.yaml to produce it."
            );
        return test with
        {
            IsOpen = settings["full_feedback"].Flag ?? test.IsSample,
            Hint = package.Files.Contains($"data/{name}.hint")
                ? package.Files.ReadText($"data/{name}.hint").Trim()
                : settings.Own["hint"].Text,
            Arguments = settings["args"].Words,
            HasSecretFiles = kind.HidesTestFiles || Sample.IsOverridden(package.Files, name),
            CheckerName = checkerName,
            CheckerArguments = ReadCheckerArguments(
                checkerFlags.IsMap ? checkerFlags["flags"] : checkerFlags,
                isCustom: programs.Checkers.Count > 0 && checkerName != ""
            ),
            ValidatorArguments = ArgumentsByValidator(validatorArguments),
        };
    }

    private static Func<string, IReadOnlyList<string>> ArgumentsByValidator(Setting setting)
    {
        var forAll = setting.IsMap ? [] : setting.Words;
        var byName =
            !setting.IsMap ? []
            : setting["flags"].IsPresent || setting["name"].IsPresent
                ? new() { [setting["name"].Text ?? ""] = setting["flags"].Words }
            : setting.Entries.ToDictionary(entry => entry.Key, entry => entry.Value.Words);
        // A validator may be named with or without its extension, and flags without a name are for all.
        return name =>
            byName
                .Where(entry =>
                    entry.Key == ""
                    || entry.Key == name
                    || Path.GetFileNameWithoutExtension(entry.Key) == name
                )
                .Select(entry => entry.Value)
                .FirstOrDefault(forAll);
    }

    /// <returns>What <see cref="TestCase.CheckerName"/> holds.</returns>
    private string? FindChecker(Setting map)
    {
        if (map.Entries.Keys.Except(["name", "flags"]).FirstOrDefault() is { } unknown)
            throw map[unknown].Fault("is unknown. The map takes the keys `name` and `flags`");
        if (map["name"].Text is not { } name)
            return null;
        var named = programs.Checkers.FirstOrDefault(checker =>
            name == Path.GetFileName(checker.Name)
            || name == Path.GetFileNameWithoutExtension(checker.Name)
        );
        if (named is not null)
            return named.Name;
        return name is "default" or "default_validator" && !kind.IsInteractive && !kind.IsMultiPass
            ? ""
            : throw map["name"]
                .Fault($"is '{name}', but no output validator of that name is in use");
    }

    private List<string> ReadCheckerArguments(Setting own, bool isCustom)
    {
        var shared = package.Settings["validator_flags"].Or(package.Ini["special_compare_args"]);
        // Where there are checkers, the shared flags are meant for them, not for the default comparison.
        if (!isCustom && programs.Checkers.Count > 0)
            shared = Setting.Absent("problem.yaml");
        List<string> arguments = [.. shared.Words, .. own.Words];
        if (isCustom)
            return arguments;
        foreach (var setting in new[] { shared, own })
        {
            try
            {
                ComparisonOptions.Parse(setting.Words);
            }
            catch (FormatException exception)
            {
                throw setting.Fault($"cannot be used: {exception.Message}");
            }
        }
        int Count(string flag) =>
            arguments.Count(argument => argument == flag || argument == "float_tolerance");
        return
            !package.IsLegacy
            && Math.Max(Count("float_absolute_tolerance"), Count("float_relative_tolerance")) > 1
            ? throw own.Or(shared).Fault("gives a tolerance twice. Keep one of them")
            : arguments;
    }
}
