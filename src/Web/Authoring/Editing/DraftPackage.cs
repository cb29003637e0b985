using System.Text.RegularExpressions;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Web.Authoring.Editing;

/// <summary>
/// Writes into a package what the editor's form has changed. Everything else stays as it is, byte for byte.
/// </summary>
/// <param name="problem">Null for a new one.</param>
/// <param name="saved">The form as it shows that problem.</param>
internal sealed partial class DraftPackage(
    Problem? problem,
    ProblemDraft saved,
    ProblemDraft draft,
    BlobStore blobs,
    SiteSettings site
)
{
    private const string Settings = PackageEditor.SettingsPath;
    private const string Ini = "domjudge-problem.ini";

    private readonly PackageEditor _package = new(problem?.Files ?? NewPackage());

    private bool IsLegacy => problem?.IsLegacy ?? false;

    /// <param name="prepared">
    /// The problem's files with its generated tests, any of which the form may have opened.
    /// </param>
    public PackageFiles Build(PackageFiles prepared)
    {
        ChangeFiles(prepared);
        ChangeTexts();
        ChangeLimits();
        ChangeLanguages();
        new ProgramEdits(_package, saved, draft, site, IsLegacy).Apply();
        if (!saved.HasUnitTests)
            new TestEdits(_package, problem, saved, draft, blobs).Apply();
        ChangeComparison();
        return _package.Files;
    }

    private static PackageFiles NewPackage() =>
        PackageFiles.Empty.With(
            Settings,
            Content.FromText($"problem_format_version: 2025-09\nuuid: {Guid.NewGuid()}\n")
        );

    private void ChangeFiles(PackageFiles prepared)
    {
        foreach (var path in draft.DeletedFiles)
            _package.Remove(path);
        var folder = draft.NewFilesFolder.Replace('\\', '/').Trim('/');
        foreach (var file in draft.NewFiles)
            _package.Set(RequirePath(PackagePath.Join(folder, file.Name)), blobs.Get(file.Hash));
        if (
            draft.Texts.CountBy(text => text.Path).FirstOrDefault(count => count.Value > 1).Key is
            { } twice
        )
            throw new RefusedException($"{twice} is open twice. Close one of them.");
        foreach (var (_, path, text) in draft.Texts)
        {
            if (EditableText.Of(prepared.Find(path)) == text)
                continue;
            // A browser's text area hides whether the last line is ended, and validators insist on it.
            var needsLineEnd =
                path.StartsWith("data/", StringComparison.Ordinal) && text is [.., not '\n'];
            _package.Set(RequirePath(path), Content.FromText(needsLineEnd ? text + "\n" : text));
        }
    }

    private static string RequirePath(string path) =>
        path == ""
            ? throw new RefusedException(
                "A new file has no name. Give it one, such as attachments/notes.txt."
            )
        : path.Split('/').Any(PackagePath.IsClutter)
            ? throw new RefusedException(
                $"{path} would be a hidden or backup file, which packages leave out. Rename it."
            )
        : PackagePath.RequirePlain(path);

    private void ChangeTexts()
    {
        if (problem is null || draft.Title != saved.Title)
        {
            // The title that is shown is the English one, if there is one, and else the first statement's.
            var names = _package.ReadYaml(Settings)["name"];
            string[] keys = names.IsMap
                ?
                [
                    "name",
                    names["en"].IsPresent
                        ? "en"
                        : problem?.Statements.ElementAtOrDefault(0)?.Language ?? "en",
                ]
                : ["name"];
            _package.SetYaml(Settings, keys, UserText.Require(draft.Title, "The title"));
        }
        if (draft.Statement is { } statement && (problem is null || statement != saved.Statement))
            _package.SetText(
                draft.StatementPath,
                statement.Trim() != ""
                    ? statement
                    : throw new RefusedException("The statement is empty. Fill it in.")
            );
        if (draft.Editorial is { } editorial && editorial != saved.Editorial)
            _package.SetText(draft.EditorialPath, editorial);

        // A picture goes only with the text that names it, so that the editorial's stay hidden with it.
        foreach (var picture in draft.NewPictures)
        {
            var folders = new[]
            {
                (draft.StatementPath, draft.Statement),
                (draft.EditorialPath, draft.Editorial),
            }
                .Where(text =>
                    text.Item2?.Contains(Path.GetFileNameWithoutExtension(picture.Name)) ?? false
                )
                .Select(text => PackagePath.FolderOf(text.Item1))
                .ToList();
            if (folders.Count == 0)
                throw new RefusedException(
                    $"No text shows {picture.Name}. Place it with ![description]({picture.Name}), or untick it."
                );
            folders.ForEach(folder =>
                _package.Set(
                    RequirePath(PackagePath.Join(folder, picture.Name)),
                    blobs.Get(picture.Hash)
                )
            );
        }
    }

    private void ChangeLimits()
    {
        if (problem is null || draft.MemoryLimit != saved.MemoryLimit)
            _package.SetYaml(
                Settings,
                ["limits", "memory"],
                (int)Posted.ParseNumber(draft.MemoryLimit, "The memory limit", 16, 16_384)
            );
        if (draft.TimeLimit == saved.TimeLimit)
            return;
        decimal? seconds =
            draft.TimeLimit == ""
                ? null
                : Posted.ParseNumber(draft.TimeLimit, "The time limit", 0.1m, 600);
        _package.SetYaml(Settings, ["limits", "time_limit"], IsLegacy ? null : seconds);
        _package.SetText(".timelimit", IsLegacy ? $"{seconds}\n" : "");
        RemoveFromIni("timelimit");
    }

    private void ChangeLanguages()
    {
        if (draft.Languages.SequenceEqual(saved.Languages))
            return;
        // A language that this server lacks has no box in the form, and stays allowed.
        var elsewhere = (problem?.AllowedLanguages ?? []).Except(
            site.Languages.Select(language => language.Id)
        );
        _package.SetYaml(
            Settings,
            ["languages"],
            draft.Languages.Count == 0 ? null : draft.Languages.Concat(elsewhere).ToList()
        );
    }

    private void ChangeComparison()
    {
        // Typing a tolerance is enough to choose it.
        var mode =
            draft is { Comparison: Comparisons.Tokens, Tolerance: not "" } && saved.Tolerance == ""
                ? Comparisons.Tolerance
                : draft.Comparison;
        var hasChecker = draft.Checker is { IsEmpty: false };
        var before = (saved.Comparison, saved.Tolerance, saved.Checker is { IsEmpty: false });
        if (mode is null || (mode, draft.Tolerance, hasChecker) == before)
            return;
        if (hasChecker && mode != Comparisons.Tokens)
            throw new RefusedException(
                "A checker replaces the comparison. Remove the checker, "
                    + "or compare word by word and without a tolerance."
            );
        var flags = Comparisons.FlagsOf(mode, draft.Tolerance);
        var script = IsLegacy ? "output_validators/lines/run" : "output_validator/run";
        if (mode == Comparisons.AnyLineOrder || saved.Comparison == Comparisons.AnyLineOrder)
            _package.SetText(
                script,
                mode == Comparisons.AnyLineOrder ? Comparisons.AnyLineOrderChecker : ""
            );
        if (IsLegacy && problem is { IsInteractive: false, IsMultiPass: false })
            _package.SetYaml(
                Settings,
                ["validation"],
                hasChecker || mode == Comparisons.AnyLineOrder ? "custom" : null
            );
        SetFlags(flags);
    }

    private void SetFlags(string[] flags)
    {
        foreach (
            var path in _package
                .PathsUnder("data")
                .Where(path => Path.GetExtension(path) == ".yaml" && !path.Contains(".files/"))
        )
        {
            _package.SetYaml(path, ["output_validator_args"], null);
            _package.SetYaml(path, ["output_validator_flags"], null);
        }
        RemoveFromIni("special_compare_args");
        _package.SetYaml(
            Settings,
            ["validator_flags"],
            IsLegacy && flags is not [] ? string.Join(' ', flags) : null
        );
        if (IsLegacy || flags is [])
            return;
        foreach (var folder in new[] { "sample", "secret" })
            _package.SetYaml(
                TestEdits.SettingsPathOf(_package, folder),
                ["output_validator_args"],
                flags
            );
    }

    private void RemoveFromIni(string key)
    {
        if (_package.Contains(Ini))
            _package.Set(
                Ini,
                Content.FromText(
                    IniLine()
                        .Replace(_package.ReadText(Ini), line =>
                            line.Groups[1].Value.Equals(key, StringComparison.OrdinalIgnoreCase)
                                ? ""
                                : line.Value
                        )
                )
            );
    }

    [GeneratedRegex(@"^[ \t]*(\w+)[ \t]*=.*\n?", RegexOptions.Multiline)]
    private static partial Regex IniLine();
}
