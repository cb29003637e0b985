using System.Text;
using Judge.Core.Packages;

namespace Judge.Core.Sources;

/// <summary>Checks and decodes the files of a submission that has several.</summary>
internal static class SourceFiles
{
    public const int MaxCount = 50;

    private const int MaxPathBytes = 200;

    /// <param name="limitBytes">Applies to all of them together.</param>
    /// <exception cref="SourceRefusedException" />
    public static List<SourceFile> Decode(IReadOnlyList<SentFile> files, int limitBytes)
    {
        RequireCount(files.Count);
        List<SourceFile> decoded =
        [
            .. files.Select(file => new SourceFile(
                RequirePath(file.Path),
                Decode(file, limitBytes)
            )),
        ];
        var clash = decoded.Find(file =>
            decoded.Count(other =>
                $"{other.Path}/".StartsWith($"{file.Path}/", StringComparison.Ordinal)
            ) > 1
        );
        if (clash is not null)
            throw new SourceRefusedException(
                $"The name {clash.Path} is used twice. Rename one of the files."
            );
        if (decoded.TrueForAll(file => file.Text == ""))
            throw new SourceRefusedException(
                "All files are empty. Save your program, then submit it again."
            );
        return decoded.Sum(file => Encoding.UTF8.GetByteCount(file.Text)) > limitBytes
            ? throw TooLarge(limitBytes)
            : decoded;
    }

    public static void RequireCount(int count)
    {
        if (count > MaxCount)
            throw new SourceRefusedException(
                $"The program has more than {MaxCount} source files. Leave out those that it does not need."
            );
    }

    public static SourceRefusedException TooLarge(int limitBytes) =>
        new(
            $"Together the files are larger than the limit of {limitBytes >> 10} KiB. "
                + "Leave out those that the program does not need."
        );

    /// <summary>One of several files may be empty, as Python's <c>__init__.py</c> often is.</summary>
    private static string Decode(SentFile file, int limitBytes)
    {
        try
        {
            return
                file.Bytes.Length < limitBytes
                && string.IsNullOrWhiteSpace(TextDecoding.Decode(file.Bytes))
                ? ""
                : SourceText.Decode(file.Bytes, limitBytes);
        }
        catch (SourceRefusedException refusal)
        {
            throw new SourceRefusedException($"{file.Path}: {refusal.Message}");
        }
    }

    private static string RequirePath(string given)
    {
        var path = given.Trim().Replace('\\', '/');
        if (path == "")
            throw new SourceRefusedException(
                "A file has no name. Give it one, with its extension."
            );
        var isPlain =
            Encoding.UTF8.GetByteCount(path) <= MaxPathBytes
            && !path.Any(char.IsControl)
            && path.Split('/') is { Length: <= PackageLimits.PathDepth } names
            && !names.Any(name => name is "" or ['.', ..]);
        return isPlain
            ? path
            : throw new SourceRefusedException(
                "A file cannot be named "
                    + $"'{string.Concat(path.Take(MaxPathBytes).Where(letter => !char.IsControl(letter)))}'. "
                    + "Use a short name that starts with neither a dot nor a slash."
            );
    }
}
