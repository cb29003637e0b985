namespace Judge.Core.Sources;

/// <summary>One file of a submission.</summary>
/// <param name="Path">Relative, with forward slashes.</param>
internal sealed record SourceFile(string Path, string Text);

/// <summary>A file as it was sent, not yet decoded. It may be a zip.</summary>
internal sealed record SentFile(string Path, byte[] Bytes)
{
    public static bool HasZipName(string path) =>
        path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);
}
