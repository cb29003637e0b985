using Judge.Core.Blobs;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Statements;

/// <summary>
/// Renders a problem's statements and editorials as the site would, and says what will not be
/// shown as written. It can take a second, so it belongs to verifying and not to reading a problem.
/// </summary>
internal static class StatementCheck
{
    private const int MaxWarningsForFile = 12;

    /// <summary>LaTeX commands that cannot be converted are in <see cref="Problem.Warnings"/> already.</summary>
    public static IReadOnlyList<string> FindWarnings(
        Problem problem,
        CancellationToken cancellation = default
    )
    {
        using var maths = new MathsCheck(cancellation);
        var texts = problem
            .Statements.Select(text => (Text: text, Samples: problem.Samples.Count))
            .Concat(problem.Editorials.Select(text => (Text: text, Samples: 0)));
        var warnings = new List<string>();
        foreach (var (text, samples) in texts)
        {
            var found = CheckFile(text).Concat(CheckText(text, samples, maths)).Distinct().ToList();
            warnings.AddRange(
                found.Take(MaxWarningsForFile).Select(warning => $"{text.Path}: {warning}")
            );
            if (found.Count > MaxWarningsForFile)
                warnings.Add(
                    $"{text.Path}: {found.Count - MaxWarningsForFile} more warnings are not listed."
                );
        }
        return warnings;
    }

    private static IEnumerable<string> CheckFile(Statement statement)
    {
        if (statement.Format == StatementFormat.Pdf)
            return HasSignature(statement.File, ".pdf")
                ? []
                : ["The file is not a PDF. Export it again."];
        if (statement.File.Length == 0)
            return ["The file is empty."];
        return TextDecoding.UnicodeEncodingOf(statement.File.ReadBytes()) is null
            ?
            [
                "The file is not Unicode, so it was read as Windows-1252. Check its letters, and save it as UTF-8.",
            ]
            : [];
    }

    private static List<string> CheckText(Statement statement, int samples, MathsCheck maths)
    {
        if (statement.Format is StatementFormat.Pdf or StatementFormat.Text)
            return [];
        var pictures = new SortedSet<string>(StringComparer.Ordinal);
        var rendered = TextRenderer.RenderStatement(statement.Text, statement.Format, source =>
        {
            var path = statement.FindImage(source);
            if (path is not null)
                pictures.Add(path);
            return path;
        });
        var warnings = rendered.Warnings;
        warnings.AddRange(maths.FindWarnings(rendered.Formulas));
        warnings.AddRange(pictures.SelectMany(path => CheckPicture(path, statement.Images[path])));
        if (rendered.Parts.Count(part => part == RenderedText.NextSample) > samples)
            warnings.Add(
                $"It asks for the next sample more often than there are samples ({samples})."
            );
        return warnings;
    }

    private static IEnumerable<string> CheckPicture(string path, Content file)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        var damaged =
            $"The picture {path} is damaged, or not of the kind that its name says. Export it again.";
        if (extension != ".svg")
            return HasSignature(file, extension) ? [] : [damaged];
        using var stream = file.OpenRead();
        var removed = new SortedSet<string>(StringComparer.Ordinal);
        return Svg.Sanitise(stream, removed) is null ? [damaged]
            : removed.Count == 0 ? []
            :
            [
                $"The picture {path} is shown without {string.Join(", ", removed.Take(5))}. "
                    + "Check it on the page, or export it as PNG.",
            ];
    }

    /// <summary>Only the first bytes are looked at: decoding is left to the browser.</summary>
    private static bool HasSignature(Content file, string extension)
    {
        using var stream = file.OpenRead();
        Span<byte> start = stackalloc byte[1024];
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        // Browsers recognise a bitmap by its content, whatever its name.
        return extension == ".pdf"
            ? start.IndexOf("%PDF-"u8) >= 0
            : start is [0x89, 0x50, 0x4E, 0x47, ..] or [0xFF, 0xD8, 0xFF, ..]
                || start.StartsWith("GIF8"u8)
                || start.StartsWith("RIFF"u8)
                || start.StartsWith("BM"u8);
    }
}
