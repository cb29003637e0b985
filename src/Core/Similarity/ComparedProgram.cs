using Judge.Core.Sources;

namespace Judge.Core.Similarity;

/// <param name="Language">Its id. Null or an unknown one gets the general tokeniser.</param>
internal sealed record ComparedProgram(IReadOnlyList<SourceFile> Files, string? Language)
{
    /// <summary>One of the problem's own. It is compared with the others, but is no part of the class.</summary>
    public bool IsSolution { get; init; }

    /// <summary>All files, with a line feed between them. Lines are counted through this text.</summary>
    public string JoinFiles() => string.Join('\n', Files.Select(file => file.Text));
}
