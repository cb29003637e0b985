using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Judge.Core.Blobs;
using Judge.Core.Sources;

namespace Judge.Core.Packages;

/// <summary>Repairs what saving a package on Windows does to it.</summary>
internal static class LooseFiles
{
    private const int InspectedBytes = 1 << 16;

    private static readonly string[] FixedNames =
    [
        "problem.yaml",
        "problem.xml",
        "judge.yaml",
        "domjudge-problem.ini",
        "testdata.yaml",
        "test_group.yaml",
        "data",
        "sample",
        "secret",
        "submissions",
        "statement",
        "problem_statement",
    ];

    public static PackageFiles FixLetterCase(PackageFiles files)
    {
        var renamed = new PackageFiles(
            files.Select(file => KeyValuePair.Create(FixLetterCase(file.Key), file.Value))
        );
        return renamed.Paths.Count == files.Paths.Count ? renamed : files;
    }

    /// <summary>Rewrites test data as UTF-8 with line feeds; programs would choke on anything else.</summary>
    public static PackageFiles FixTestData(
        PackageFiles files,
        ScratchFolder scratch,
        List<string> warnings
    )
    {
        var loose = new List<IGrouping<Content, string>>();
        string? miscoded = null;
        foreach (
            var paths in files
                .Where(file => IsTestData(file.Key))
                .GroupBy(file => file.Value, file => file.Key)
        )
        {
            var start = paths.Key.ReadBytes(InspectedBytes);
            if (IsLoose(start))
                loose.Add(paths);
            if (IsInCodePage(start))
                miscoded ??= paths.First();
        }
        // Which code page it is would be a guess, and a test may also be meant as raw bytes.
        if (miscoded is not null)
            warnings.Add(
                $"{miscoded} is not UTF-8, and is used byte for byte. If it is text, "
                    + "save it and its like as UTF-8, which is what programs print."
            );
        if (loose.Count == 0)
            return files;
        warnings.Add(
            $"{loose[0].First()} has a byte-order mark or CRLF line ends. "
                + $"It was read as UTF-8 with line feeds, like all such test files ({loose.Count})."
        );
        return files.With(
            loose.SelectMany(paths =>
            {
                var clean = Rewrite(paths.Key, scratch.NewPath());
                return paths.Select(path => KeyValuePair.Create(path, clean));
            })
        );
    }

    private static string FixLetterCase(string path)
    {
        var names = path.Split('/');
        // Programs refer to their own files by name, so only data/ is touched below the top.
        var depth = names[0].Equals("data", StringComparison.OrdinalIgnoreCase) ? names.Length : 1;
        for (var i = 0; i < depth; i++)
        {
            if (FixedNames.Contains(names[i], StringComparer.OrdinalIgnoreCase))
                names[i] = names[i].ToLowerInvariant();
        }
        path = string.Join('/', names);
        return IsTestData(path.ToLowerInvariant())
            ? Path.ChangeExtension(path, Path.GetExtension(path).ToLowerInvariant())
            : path;
    }

    private static bool IsTestData(string path) =>
        path.StartsWith("data/", StringComparison.Ordinal)
        && !path.Contains(".files/")
        && path.Split('/')[1] is "sample" or "secret"
        && Path.GetExtension(path) is ".in" or ".ans";

    private static bool IsLoose(ReadOnlySpan<byte> start) =>
        start is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, _, 0, ..] or [0xFE, 0xFF, 0, _, ..]
        || (
            !start.Contains((byte)0)
            && start.Count("\r\n"u8) is > 0 and var lines
            && lines == start.Count((byte)'\n')
        );

    private static bool IsInCodePage(ReadOnlySpan<byte> start) =>
        !start.Contains((byte)0)
        && !Utf8.IsValid(start)
        && Utf8.ToUtf16(
            start,
            new char[start.Length],
            out _,
            out _,
            replaceInvalidSequences: false,
            isFinalBlock: start.Length < InspectedBytes
        ) == OperationStatus.InvalidData;

    private static Content Rewrite(Content content, string path)
    {
        var start = content.ReadBytes(4);
        using (var source = content.OpenRead())
        using (var target = File.Create(path, bufferSize: 1 << 16))
        {
            var encoding = TextDecoding.UnicodeEncodingOf(start);
            var isWide = encoding is UnicodeEncoding;
            source.Position = start.AsSpan().StartsWith(encoding is null ? [] : encoding.Preamble)
                ? encoding?.Preamble.Length ?? 0
                : 0;
            using var utf8 = isWide
                ? Encoding.CreateTranscodingStream(source, encoding!, Encoding.UTF8)
                : source;
            CopyWithLineFeeds(utf8, target);
        }
        return Content.FromFile(path);
    }

    private static void CopyWithLineFeeds(Stream source, Stream target)
    {
        var buffer = new byte[1 << 16];
        // A carriage return at the buffer's end waits there for the byte that follows it.
        var held = 0;
        for (int read; (read = source.Read(buffer.AsSpan(held))) > 0; )
        {
            var rest = buffer.AsSpan(0, held + read);
            for (int at; (at = rest.IndexOf("\r\n"u8)) >= 0; rest = rest[(at + 1)..])
                target.Write(rest[..at]);
            held = rest is [.., (byte)'\r'] ? 1 : 0;
            target.Write(rest[..^held]);
            buffer[0] = (byte)'\r';
        }
        target.Write(buffer, 0, held);
    }
}
