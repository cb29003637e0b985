using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Packages.Importing;
using Judge.Core.Problems;
using Judge.Core.Problems.UnitTests;

namespace Judge.Web.Authoring.Editing;

/// <summary>Moves, deletes and adds a package's tests as the form says.</summary>
internal sealed partial class TestEdits(
    PackageEditor package,
    Problem? problem,
    ProblemDraft saved,
    ProblemDraft draft,
    BlobStore blobs
)
{
    /// <summary>All that the format keeps beside a test's input.</summary>
    private static readonly string[] Extensions =
    [
        ".in",
        ".ans",
        ".out",
        ".yaml",
        ".hint",
        ".desc",
        ".files",
        ".interaction",
        ".in.statement",
        ".ans.statement",
        ".in.download",
        ".ans.download",
        ".png",
        ".jpg",
        ".jpeg",
        ".svg",
    ];

    private readonly HashSet<string> _names =
    [
        .. saved.Groups.SelectMany(group => group.Tests).Select(test => test.Name),
    ];

    public static bool IsZip(string name) =>
        name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    public static string SettingsPathOf(PackageEditor package, string folder) =>
        package.Contains($"data/{folder}/testdata.yaml")
            ? $"data/{folder}/testdata.yaml"
            : $"data/{folder}/test_group.yaml";

    public void Apply()
    {
        var subtasks = new SubtaskEdits(package, problem, saved, draft);
        var folders = subtasks.ChooseFolders();
        foreach (var group in saved.Groups)
        {
            foreach (var test in group.Tests)
            {
                var target = draft.Moves.GetValueOrDefault(test.Key, group.Key);
                if (
                    target != group.Key
                    && target != DraftTest.Delete
                    && !folders.ContainsKey(target)
                )
                    throw new RefusedException(
                        $"{test.Name} is to move to a subtask that was removed. Choose another."
                    );
                var folder = folders.GetValueOrDefault(target);
                if (folder != group.Folder)
                    Move(test.Name, folder);
            }
        }
        subtasks.WriteSettings();
        Add(draft.Samples, "sample", "The samples");
        foreach (var (index, subtask) in draft.Subtasks.Index())
        {
            var (folder, label) = (
                folders[subtask.Key],
                draft.Subtasks.Count > 1 ? $"Subtask {index + 1}" : "The problem"
            );
            Add(subtask, folder, label);
            var wasEmpty = problem is not null && subtask is { Folder: not null, Tests: [] };
            var getsUnitTests = package.PathsUnder(UnitTestSuite.Folder).Count > 0;
            if (
                !wasEmpty
                && !getsUnitTests
                && !_names.Any(name => PackagePath.FolderOf(name) == folder)
            )
                throw new RefusedException(
                    $"{label} has no hidden tests. Type, upload or generate at least one."
                );
        }
    }

    /// <param name="folder">Null to delete the test.</param>
    private void Move(string name, string? folder)
    {
        _names.Remove(name);
        // It keeps its own name where it can, because a generated test's seed depends on that.
        var target = folder is null ? null : TakeName($"{folder}/{Path.GetFileName(name)}");
        foreach (var extension in Extensions)
        {
            if (target is null)
                package.Remove($"data/{name}{extension}");
            else
                package.Move($"data/{name}{extension}", $"data/{target}{extension}");
        }
        if (problem!.Recipe.Tests.TryGetValue(name, out var arguments))
        {
            SetGenerated(name, null);
            if (target is not null)
                SetGenerated(
                    target,
                    arguments.Any(word => word is "" || word.Any(char.IsWhiteSpace))
                        ? arguments
                        : string.Join(' ', arguments)
                );
        }
    }

    private void SetGenerated(string name, object? arguments) =>
        package.SetYaml(
            Recipe.FileName,
            ["tests", PackagePath.FolderOf(name), Path.GetFileName(name)],
            arguments
        );

    private void Add(DraftGroup group, string folder, string label)
    {
        List<(string Suffix, Content Input, Content? Answer)> given =
        [
            .. ReadTyped(group.Typed),
            .. ReadUploaded(group.Files),
        ];
        var lines = group.Generated.Split(
            '\n',
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        if (lines.Length > 0 && draft.Generator is { IsEmpty: true })
            throw new RefusedException(
                $"{label}: there are generated tests, but there is no generator. Write one, or remove the lines."
            );
        var lacksAnswers = lines.Length > 0 || given.Exists(test => test.Answer is null);
        if (
            lacksAnswers
            && draft.Reference is { IsEmpty: true }
            && problem is not ({ IsInteractive: true } or { Recipe.Answers: not null })
        )
            throw new RefusedException(
                $"{label}: a test has no expected output, and the reference solution is empty. Give one of the two."
            );

        var last = _names
            .Where(name => PackagePath.FolderOf(name) == folder)
            .Select(name => LeadingNumber().Match(Path.GetFileName(name)).Value)
            .Select(number => number == "" ? 0 : int.Parse(number, CultureInfo.InvariantCulture))
            .DefaultIfEmpty()
            .Max();
        var digits = Math.Max(2, $"{last + given.Count + lines.Length}".Length);
        string NextName(string suffix) =>
            TakeName($"{folder}/{$"{++last}".PadLeft(digits, '0')}{suffix}");
        foreach (var (suffix, input, answer) in given)
        {
            var name = NextName(suffix);
            package.Set($"data/{name}.in", input);
            if (answer is not null)
                package.Set($"data/{name}.ans", answer);
        }
        foreach (var line in lines)
            SetGenerated(NextName("-generated"), line);
    }

    private static IEnumerable<(string, Content, Content?)> ReadTyped(string typed) =>
        from test in TestSeparator().Split(typed)
        where test.Trim() != ""
        let parts = AnswerSeparator()
            .Split(test, 2)
            .Select(part => Content.FromText(part.Trim('\n') + "\n"))
            .ToList()
        select ("", parts[0], parts.ElementAtOrDefault(1));

    private IEnumerable<(string, Content, Content?)> ReadUploaded(IReadOnlyList<DraftFile> files)
    {
        if (files.FirstOrDefault(file => IsZip(file.Name)) is { } zip)
            throw new RefusedException(
                $"{zip.Name} cannot be unpacked. Untick it, and zip the tests again."
            );
        var contents = files.ToDictionary(file => file.Name, file => blobs.Get(file.Hash));
        var pairing = TestPairing.Of(contents.Keys);
        if (pairing.LoneAnswers is [var lone, ..])
            throw new RefusedException(
                $"{lone} looks like an expected output, but no input goes with it. Add its input, or untick it."
            );
        // Among pairs, an unmarked file is more likely a note or a program than one more input.
        if (pairing is { Tests.Count: > 0, Others: [var other, ..] })
            throw new RefusedException(
                $"{other} is neither an input nor an expected output. Untick it."
            );
        return pairing
            .Tests.Select(test => (test.Input, test.Answer))
            .Concat(pairing.Others.Select(input => (Input: input, Answer: (string?)null)))
            .Select(test =>
                (
                    $"-{Slug.From(Path.GetFileNameWithoutExtension(test.Input))}",
                    contents[test.Input],
                    test.Answer is null ? null : contents[test.Answer]
                )
            );
    }

    private string TakeName(string wanted) =>
        Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => number == 1 ? wanted : $"{wanted}_{number}")
            .First(_names.Add);

    [GeneratedRegex(@"^---[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex TestSeparator();

    [GeneratedRegex(@"^===[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex AnswerSeparator();

    [GeneratedRegex(@"\A[0-9]{1,6}")]
    private static partial Regex LeadingNumber();
}
