using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Core.Problems.Reading;

/// <summary>A package while it is read: its files, settings, constants and warnings.</summary>
internal sealed partial class Package
{
    private static readonly string[] KnownKeys =
    [
        "problem_format_version",
        "type",
        "name",
        "uuid",
        "version",
        "author",
        "credits",
        "source",
        "source_url",
        "license",
        "rights_owner",
        "embargo_until",
        "keywords",
        "limits",
        "languages",
        "allow_file_writing",
        "constants",
        "validation",
        "validator_flags",
        "grading",
        "scoring",
    ];

    public Package(PackageFiles files, IEnumerable<string> warnings)
    {
        Files = files;
        Settings = Setting.Read(files, "problem.yaml");
        Ini = DomJudgeIni.Read(files);
        Warnings = [.. warnings, .. Settings.UnknownKeyWarnings(KnownKeys)];
        IsLegacy =
            Settings["problem_format_version"]
                .OneOf(
                    "legacy",
                    "legacy-icpc",
                    "2023-07-draft",
                    "2023-07",
                    "2025-09-draft",
                    "2025-09"
                )
                is null
                    or "legacy"
                    or "legacy-icpc";
    }

    public PackageFiles Files { get; }

    /// <summary>From problem.yaml.</summary>
    public Setting Settings { get; }

    public Setting Ini { get; }

    public bool IsLegacy { get; }

    /// <summary>False for a stored package, which must open even if it breaks a rule that came later.</summary>
    public bool IsNew { get; init; }

    public List<string> Warnings { get; }

    /// <summary>The format ignores files whose names it does not allow.</summary>
    public static bool HasValidName(string path) =>
        path.Split('/').All(name => ValidName().IsMatch(name));

    /// <summary>The folder under this version's name, or else under another version's, with a warning.</summary>
    public string? FindFolder(string current, params string[] legacy)
    {
        string[] names = IsLegacy ? [.. legacy, current] : [current, .. legacy];
        var found = names.Where(Files.ContainsFolder).ToList();
        if (found.Count > 1)
            throw new PackageException(
                $"The package has both {found[0]}/ and {found[1]}/. Keep one of them."
            );
        if (found is [var name] && name != names[0])
            Warnings.Add(
                $"{name}/ was read as {names[0]}/, which is its name in this version of the format."
            );
        return found.FirstOrDefault();
    }

    public string? Constant(string reference) =>
        reference.Split('.', 2) is var parts
        && Settings["constants"][parts[0]] is { IsMap: true } variants
            ? variants[parts.ElementAtOrDefault(1) ?? "value"].Text
        : parts is [_] or [_, "value"] ? Settings["constants"][parts[0]].Text
        : null;

    public string FillConstants(string text) =>
        ConstantReference().Replace(text, match => Constant(match.Groups[1].Value) ?? match.Value);

    public PackageFiles SourcesUnder(string folder) =>
        ProgramText.Normalise(Files.Under(folder), FillConstants);

    /// <summary>The program that is the given file or folder.</summary>
    public ProgramSource ProgramAt(string path) =>
        new(
            path,
            Files.Find(path) is { } file
                ? ProgramText.Normalise(
                    PackageFiles.Empty.With(Path.GetFileName(path), file),
                    FillConstants
                )
                : SourcesUnder(path)
        );

    /// <summary>Each file or folder in the given folder, as a program.</summary>
    public IReadOnlyList<ProgramSource> ProgramsIn(string? folder) =>
        folder is null
            ? []
            :
            [
                .. Files
                    .NamesIn(folder)
                    .Where(name => HasValidName(name) && !IsNoProgram(name))
                    .Select(name => ProgramAt($"{folder}/{name}")),
            ];

    private static bool IsNoProgram(string name) =>
        name.StartsWith("README", StringComparison.OrdinalIgnoreCase)
        || Path.GetExtension(name)
            is ".md"
                or ".txt"
                or ".h"
                or ".hpp"
                or ".template"
                or ".bak"
                or ".orig";

    [GeneratedRegex(@"\A[a-zA-Z0-9_][a-zA-Z0-9_.+-]{0,254}\z")]
    private static partial Regex ValidName();

    [GeneratedRegex(@"\{\{([a-zA-Z_]\w*(?:\.\w+)?)\}\}")]
    private static partial Regex ConstantReference();
}
