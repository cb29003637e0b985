using Judge.Core.Blobs;
using Judge.Core.Packages;

namespace Judge.Core.Statements;

public enum StatementFormat
{
    /// <summary>CommonMark with <c>$</c> maths. LaTeX statements are converted to this.</summary>
    Markdown,
    Html,
    Text,
    Pdf,
}

/// <summary>A statement or an editorial in one language. Its text is not sanitised.</summary>
/// <param name="Language">A code such as <c>en</c>.</param>
/// <param name="Title">The problem's name in that language, if the package gives one.</param>
/// <param name="Text">Empty for a PDF.</param>
/// <param name="File">The file as it is in the package.</param>
/// <param name="Images">The pictures that the text may refer to, by relative path.</param>
public sealed record Statement(
    string Language,
    string? Title,
    StatementFormat Format,
    string Text,
    Content File,
    PackageFiles Images
)
{
    /// <summary>Where its file is in the package.</summary>
    internal string Path { get; init; } = "";

    /// <summary>The path in <see cref="Images"/> that an address in the text means; null if none.</summary>
    internal string? FindImage(string address)
    {
        var path = Uri.UnescapeDataString(address);
        path = path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
        return Images.Contains(path) ? path : null;
    }
}
