using System.Globalization;
using Judge.Core.Problems;

namespace Judge.Web.Authoring.Editing;

/// <summary>Decides each subtask's folder, and writes its points and dependencies.</summary>
internal sealed class SubtaskEdits(
    PackageEditor package,
    Problem? problem,
    ProblemDraft saved,
    ProblemDraft draft
)
{
    private const decimal MaxPoints = 10_000;

    private readonly Dictionary<string, string> _folders = [];

    /// <summary>A problem that is left with one subtask becomes pass-fail.</summary>
    private bool IsScoring => draft.Subtasks.Count > 1 || (WasScoring && saved.Subtasks.Count == 1);

    private bool WasScoring => saved.Subtasks is not [{ Folder: "secret" }];

    /// <summary>The folder below <c>data/</c> for each group's key.</summary>
    public IReadOnlyDictionary<string, string> ChooseFolders()
    {
        if (draft.Subtasks.Count == 0)
            throw new RefusedException("The problem has no hidden tests. Add a subtask with some.");
        if (
            !saved.CanChangeSubtasks
            && !draft
                .Subtasks.Select(group => group.Key)
                .SequenceEqual(saved.Subtasks.Select(group => group.Key))
        )
            throw new RefusedException(
                "This package's groups can only be changed in its files. Reload the page."
            );
        _folders[draft.Samples.Key] = "sample";
        List<string> numbers =
        [
            .. saved
                .Subtasks.Select(group => DraftReader.SplitFolderName(group.Folder!).Number)
                .Where(number => number != ""),
        ];
        var last = numbers
            .Select(number => int.Parse(number, CultureInfo.InvariantCulture))
            .DefaultIfEmpty()
            .Max();
        var digits = numbers.Select(number => number.Length).DefaultIfEmpty(2).Max();
        foreach (var subtask in draft.Subtasks)
        {
            var before = subtask.Folder is null or "secret"
                ? default
                : DraftReader.SplitFolderName(subtask.Folder);
            var number = before.Number ?? $"{++last}".PadLeft(digits, '0');
            var name = string.Join(
                '-',
                new[] { number, subtask.Name == "" ? "" : Slug.From(subtask.Name) }.Where(part =>
                    part != ""
                )
            );
            var folder =
                !saved.CanChangeSubtasks ? subtask.Folder!
                : !IsScoring ? "secret"
                : before.Name == subtask.Name ? subtask.Folder!
                : $"secret/{name}";
            if (folder == "secret/" || _folders.ContainsValue(folder))
                throw new RefusedException("Give each subtask a name of its own.");
            _folders[subtask.Key] = folder;
        }
        return _folders;
    }

    /// <summary>Call it once the tests are in their folders.</summary>
    public void WriteSettings()
    {
        static (string?, string, string) Shape(DraftGroup group) =>
            (group.Folder, group.Name, group.Points);
        if (
            !saved.CanChangeSubtasks
            || (!IsScoring && !WasScoring)
            || draft.Subtasks.Select(Shape).SequenceEqual(saved.Subtasks.Select(Shape))
        )
            return;
        foreach (var old in saved.Subtasks.Where(group => group.Folder != "secret"))
        {
            if (!IsScoring || !_folders.TryGetValue(old.Key, out var folder))
                package.Remove($"data/{old.Folder}");
            else if (folder != old.Folder)
                package.Move($"data/{old.Folder}", $"data/{folder}");
        }

        decimal total = 0;
        foreach (var (index, subtask) in draft.Subtasks.Index().Where(_ => IsScoring))
        {
            var points = Posted.ParseNumber(
                subtask.Points,
                $"The points of subtask {index + 1}",
                0,
                MaxPoints
            );
            var path = TestEdits.SettingsPathOf(package, _folders[subtask.Key]);
            SetPoints(path, points);
            if (subtask.Folder is null or "secret")
                package.SetYaml(path, ["score_aggregation"], "pass-fail");
            FollowRenames(path);
            total += points;
        }
        SetPoints(TestEdits.SettingsPathOf(package, "secret"), IsScoring ? total : null);
        if (IsScoring != (problem?.IsScoring ?? false))
        {
            var others = package
                .ReadYaml(PackageEditor.SettingsPath)["type"]
                .Words.Except(["scoring", "pass-fail"])
                .ToList();
            var type = IsScoring ? "scoring" : "pass-fail";
            package.SetYaml(
                PackageEditor.SettingsPath,
                ["type"],
                others.Count == 0 ? type : others.Prepend(type).ToList()
            );
        }
    }

    private void SetPoints(string path, decimal? points)
    {
        package.SetYaml(path, ["scoring", "score"], null);
        package.SetYaml(path, ["max_score"], points);
    }

    /// <summary>A dependency follows a subtask that is renamed, and goes with one that is removed.</summary>
    private void FollowRenames(string path)
    {
        string[][] spellings =
        [
            ["require_pass"],
            ["scoring", "require_pass"],
            ["scoring", "require-pass"],
        ];
        foreach (var keys in spellings)
        {
            var required = keys.Aggregate(package.ReadYaml(path), (map, key) => map[key]).Words;
            List<string> renamed =
            [
                .. required
                    .Select(name =>
                        saved.Subtasks.FirstOrDefault(old =>
                            old.Folder == name || old.Folder == $"secret/{name}"
                        )
                            is { } subtask
                            ? _folders.GetValueOrDefault(subtask.Key)
                            : name
                    )
                    .OfType<string>(),
            ];
            if (!renamed.SequenceEqual(required))
                package.SetYaml(path, keys, renamed.Count > 0 ? renamed : null);
        }
    }
}
