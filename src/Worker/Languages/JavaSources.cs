using System.Text.RegularExpressions;
using Judge.Core.Packages;

namespace Judge.Worker.Languages;

/// <summary>javac insists that a file is named after its public type; students should not have to know.</summary>
internal static partial class JavaSources
{
    private const int MaxNameLength = 60;

    public static PackageFiles NameAfterPublicTypes(PackageFiles files) =>
        new(
            files.Select(file =>
                Path.GetExtension(file.Key) == ".java"
                && FindPublicType(files.ReadText(file.Key)) is { Length: <= MaxNameLength } type
                    ? KeyValuePair.Create(
                        Path.Join(Path.GetDirectoryName(file.Key), $"{type}.java"),
                        file.Value
                    )
                    : file
            )
        );

    internal static string? FindPublicType(string source)
    {
        var (depth, isPublic, previous) = (0, false, "");
        foreach (
            var token in Token()
                .Matches(source)
                .Select(match => match.Value)
                .Where(token => token[0] != '/')
        )
        {
            depth += token switch
            {
                "{" or "(" => 1,
                "}" or ")" => -1,
                _ => 0,
            };
            if (depth != 0)
                continue;
            if (previous is "class" or "interface" or "enum" or "record" && isPublic)
                return token is ['"' or '\'', ..] ? null : token;
            isPublic |= token == "public";
            previous = token;
        }
        return null;
    }

    // Comments, text blocks, strings and characters are matched whole so that their insides are passed over.
    [GeneratedRegex(
        """"//[^\n]*|/\*.*?\*/|"""(?:[^\\]|\\.)*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\w$]+|[{}()]"""",
        RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Token();
}
