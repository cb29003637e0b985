using System.Text.Json;
using Judge.Core.Blobs;
using Judge.Web.Lab;

namespace Judge.Web.Authoring;

/// <summary>A file uploaded earlier, as a blob.</summary>
public sealed record DraftFile(string Name, string Hash);

/// <summary>The samples, or one subtask.</summary>
/// <param name="Key">Ties the group's fields together in the form.</param>
/// <param name="Typed">Inputs, with a line of three hyphens between two.</param>
/// <param name="Generated">The generator's arguments, a line for each test.</param>
public sealed record DraftGroup(
    string Key,
    string Name,
    string Points,
    string Typed,
    string Generated,
    IReadOnlyList<DraftFile> Files
)
{
    internal static DraftGroup Empty(string key) => new(key, "", "", "", "", []);
}

/// <param name="Expected">The folder below <c>submissions/</c> that says what verdict it should get.</param>
public sealed record DraftExample(
    string Key,
    string Name,
    string Language,
    string Expected,
    string Code
);

/// <summary>
/// The form in which a problem is written, as it was typed. It is stored with its version, as JSON
/// that later releases must read: give new properties a default.
/// </summary>
internal sealed record ProblemDraft
{
    public const string SamplesKey = "samples";

    public Guid Uuid { get; init; } = Guid.NewGuid();
    public string Title { get; init; } = "";
    public string Statement { get; init; } = "\n\n## Input\n\n\n\n## Output\n\n";
    public string Editorial { get; init; } = "";
    public IReadOnlyList<DraftFile> Pictures { get; init; } = [];
    public string TimeLimit { get; init; } = "";
    public string MemoryLimit { get; init; } = "256";
    public string Tolerance { get; init; } = "";
    public string Reference { get; init; } = "";
    public string Generator { get; init; } = "";
    public string Checker { get; init; } = "";
    public string Validator { get; init; } = "";
    public DraftGroup Samples { get; init; } = DraftGroup.Empty(SamplesKey);
    public IReadOnlyList<DraftGroup> Subtasks { get; init; } = [DraftGroup.Empty("first")];
    public IReadOnlyList<DraftExample> Examples { get; init; } = [];
    public IReadOnlyList<DraftStudy> Studies { get; init; } = [];

    public static ProblemDraft Open(string hash, BlobStore blobs) =>
        JsonSerializer.Deserialize<ProblemDraft>(
            blobs.Get(hash).ReadBytes(),
            JsonSerializerOptions.Web
        )!;

    /// <summary>A line for each part that can be added or removed.</summary>
    public string ListParts()
    {
        var files = Pictures
            .Concat(Samples.Files)
            .Concat(Subtasks.SelectMany(subtask => subtask.Files));
        return string.Join(
            '\n',
            [
                .. Subtasks.Select(subtask => $"Subtask {subtask.Name}"),
                .. Examples.Select(example => $"Example solution {example.Name}"),
                .. Studies.Select(study => $"Study {study.Title}"),
                .. files.Select(file => $"File {file.Name} ({file.Hash[..6]})"),
            ]
        );
    }

    public string Store(BlobStore blobs) =>
        blobs
            .Add(
                Content.FromBytes(
                    JsonSerializer.SerializeToUtf8Bytes(this, JsonSerializerOptions.Web)
                )
            )
            .Hash;
}
