using Judge.Core.Blobs;
using Judge.Web.Lab;

namespace Judge.Web.Authoring;

/// <summary>A file uploaded earlier, as a blob.</summary>
public sealed record DraftFile(string Name, string Hash);

/// <summary>The samples, or one subtask.</summary>
/// <param name="Key">Ties the group's fields together in the form.</param>
/// <param name="Typed">New tests, with a line <c>---</c> between two and <c>===</c> before an answer.</param>
/// <param name="Generated">The generator's arguments, a line for each new test.</param>
public sealed record DraftGroup(
    string Key,
    string Name,
    string Points,
    string Typed,
    string Generated,
    IReadOnlyList<DraftFile> Files
)
{
    /// <summary>Its folder below <c>data/</c>. Null for a subtask that is not saved yet.</summary>
    internal string? Folder { get; init; }

    /// <summary>The tests that it already has.</summary>
    internal IReadOnlyList<DraftTest> Tests { get; init; } = [];

    internal static DraftGroup Empty(string key) => new(key, "", "", "", "", []);
}

/// <param name="Expected">The folder below <c>submissions/</c> that says what verdict it should get.</param>
public sealed record DraftExample(
    string Key,
    string Name,
    string Language,
    string Expected,
    string Code
)
{
    /// <summary>Null for an example that is not saved yet.</summary>
    internal string? Path { get; init; }
}

/// <summary>A test that the package has.</summary>
/// <param name="Name">Its path below <c>data/</c>.</param>
/// <param name="Preview">The start of its input, or the generator's arguments.</param>
internal sealed record DraftTest(string Name, string Preview, bool HasAnswerFile)
{
    public const string Delete = "delete";

    public string Key => ProblemDraft.KeyFor("t", Name);
}

/// <summary>A program of one file.</summary>
internal sealed record DraftProgram(string Language, string Code)
{
    public const string DefaultLanguage = "csharp";

    public static DraftProgram Empty { get; } = new(DefaultLanguage, "");

    /// <summary>Null if the package does not have it yet.</summary>
    public string? Path { get; init; }

    public bool IsEmpty => Code.Trim() == "";
}

/// <summary>Any file of the package, opened as text.</summary>
internal sealed record DraftText(string Key, string Path, string Text);

/// <summary>
/// A problem as the editor's form holds it. The package is the truth: <see cref="Editing.DraftReader"/> makes a
/// draft of it, and <see cref="Editing.DraftPackage"/> writes back only what the form has changed. A part that
/// the form cannot show, such as a checker of several files, is null here and is left alone.
/// </summary>
internal sealed record ProblemDraft
{
    public const string SamplesKey = "samples";
    public const string FirstSubtaskKey = "first";

    public string Title { get; init; } = "";
    public string StatementPath { get; init; } = "statement/problem.en.md";
    public string? Statement { get; init; } = "\n\n## Input\n\n\n\n## Output\n\n";
    public string EditorialPath { get; init; } = "solution/solution.en.md";
    public string? Editorial { get; init; } = "";
    public string TimeLimit { get; init; } = "";
    public string MemoryLimit { get; init; } = "256";
    public string? Comparison { get; init; } = Editing.Comparisons.Tokens;
    public string Tolerance { get; init; } = "";

    /// <summary>Such tests are files, which the form edits like any others.</summary>
    public bool HasUnitTests { get; init; }

    /// <summary>The ids of the allowed languages. Empty for all.</summary>
    public IReadOnlyList<string> Languages { get; init; } = [];

    /// <summary>What the students' editor starts with, by file extension.</summary>
    public IReadOnlyDictionary<string, DraftProgram> Starters { get; init; } =
        new Dictionary<string, DraftProgram>();

    public DraftProgram? Reference { get; init; } = DraftProgram.Empty;
    public DraftProgram? Generator { get; init; } = DraftProgram.Empty;
    public DraftProgram? Checker { get; init; } = DraftProgram.Empty;
    public DraftProgram? Validator { get; init; } = DraftProgram.Empty;
    public DraftGroup Samples { get; init; } =
        DraftGroup.Empty(SamplesKey) with
        {
            Folder = "sample",
        };
    public IReadOnlyList<DraftGroup> Subtasks { get; init; } =
    [DraftGroup.Empty(FirstSubtaskKey) with { Folder = "secret" }];

    /// <summary>False where the package scores in a way that the form cannot show, such as by a grader.</summary>
    public bool CanChangeSubtasks { get; init; } = true;

    public IReadOnlyList<DraftExample> Examples { get; init; } = [];
    public IReadOnlyList<DraftStudy> Studies { get; init; } = [];

    /// <summary>The paths of all files but the tests' inputs and answers.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public IReadOnlyList<DraftFile> NewPictures { get; init; } = [];
    public IReadOnlyList<DraftFile> NewFiles { get; init; } = [];
    public string NewFilesFolder { get; init; } = "attachments";
    public IReadOnlyList<DraftText> Texts { get; init; } = [];
    public IReadOnlyList<string> DeletedFiles { get; init; } = [];

    /// <summary>By a test's key: the key of the group that it moves to, or <see cref="DraftTest.Delete"/>.</summary>
    public IReadOnlyDictionary<string, string> Moves { get; init; } =
        new Dictionary<string, string>();

    public IEnumerable<DraftGroup> Groups => Subtasks.Prepend(Samples);

    /// <summary>Names a part's fields, and is the same in every version that has the part.</summary>
    public static string KeyFor(string kind, string name) =>
        kind + Content.FromText(name).Hash[..10];

    /// <summary>A line for each part that a form would remove by not having it.</summary>
    public string ListParts() =>
        string.Join(
            '\n',
            [
                .. Subtasks.Select(subtask => $"Subtask {subtask.Name}"),
                .. Examples.Select(example => $"Example solution {example.Name}"),
                .. Studies.Select(study => $"Study {study.Title}"),
            ]
        );
}
