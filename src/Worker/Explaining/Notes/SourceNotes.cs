using System.Text.RegularExpressions;
using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Worker.Explaining.Notes;

/// <summary>
/// Mistakes that show in the source: things that work on the student's own computer, and pasted characters.
/// </summary>
internal static partial class SourceNotes
{
    public static IEnumerable<Note> Read(Problem problem, GradeResult result, SubmittedFiles files)
    {
        if (result.Verdict == Verdict.CE)
            return FindPasted(result.Message, files).Take(3);

        IEnumerable<Note> Where(bool applies, Regex sign, string text) =>
            applies
                ? files
                    .Lines.Where(line => sign.IsMatch(Comment.Replace(line.Text, "")))
                    .Take(1)
                    .Select(line => line with { Text = text })
                : [];

        var passesNone = result.Tests.All(test => test.IsFailed());
        var crashes = result.Tests.Any(test => test.Verdict == Verdict.RTE);
        var hasFiles =
            problem.AllowsFileWriting
            || problem.HasUnitTests
            || problem.Tests.Any(test => problem.Files.ContainsFolder(test.FilesPath));
        return
        [
            .. Where(
                passesNone
                    && !hasFiles
                    && !files.Lines.Any(line => line.Text.Contains("ONLINE_JUDGE")),
                OpensFile,
                "Programs here read standard input and write to standard output. Open no files."
            ),
            .. Where(crashes, ReadsKey, "There is no keyboard here. Remove `Console.ReadKey`."),
            .. Where(
                crashes || passesNone,
                StartsProcess,
                "A program here may start threads, but no processes."
            ),
        ];
    }

    /// <summary>Only on the lines that the compiler complains of, and outside strings and comments.</summary>
    private static IEnumerable<Note> FindPasted(string message, SubmittedFiles files)
    {
        var named = files.FindPlaces(Parenthesised.Replace(message, ":$1")).ToHashSet();
        return from line in files.Lines
            where named.Count == 0 || named.Contains(line)
            let code = StringOrComment.Replace(line.Text, text => new string(' ', text.Length))
            let found = code.Index()
                .Select(letter => (letter.Index, Kind: KindOf(letter.Item)))
                .FirstOrDefault(letter => letter.Kind is not null)
            where found.Kind is not null
            select line with
            {
                Text =
                    $"Column {found.Index + 1} holds {found.Kind}. "
                    + "It was probably pasted from a document or a web page.",
            };
    }

    private static string? KindOf(char letter) =>
        letter switch
        {
            '\u00A0' or '\u202F' => "a no-break space, which only looks like a space",
            (>= '\u2000' and <= '\u200A') or '\u3000' =>
                "a typographic space, which only looks like a space",
            (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' or '\u00AD' =>
                "an invisible character",
            >= '\u2018' and <= '\u201F' => "a curly quote in place of a straight one",
            (>= '\u2010' and <= '\u2015') or '\u2212' => "a dash in place of a minus",
            '\u2217'
            or '\u00D7'
            or '\u2264'
            or '\u2265'
            or '\u2260'
            or '\u037E'
            or (>= '\uFF01' and <= '\uFF5E') =>
                "a typographic sign in place of the one on your keyboard",
            _ => null,
        };

    // C# and F# write a place as "(5,9)".
    [GeneratedRegex(@"\((\d+),\d+\)")]
    private static partial Regex Parenthesised { get; }

    [GeneratedRegex(@"//.*|^\s*#.*")]
    private static partial Regex Comment { get; }

    [GeneratedRegex(
        """//.*|# .*|/\*.*?\*/|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex StringOrComment { get; }

    [GeneratedRegex(
        """(\b(f|fre)?open|\b[io]?fstream +\w+|\bFile(\.\w+|Reader|Writer|InputStream|::\w+)?|\bStream(Reader|Writer)"""
            + """|\breadFileSync) *[({] *[@r]?["']([^/]|/[^d])""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex OpensFile { get; }

    [GeneratedRegex(@"\b(ReadKey|KeyAvailable)\b")]
    private static partial Regex ReadsKey { get; }

    [GeneratedRegex(
        @"\b(multiprocessing|subprocess|ProcessPoolExecutor|ProcessBuilder|child_process|Process\.Start)\b"
            + @"|\b(fork|popen) *\("
    )]
    private static partial Regex StartsProcess { get; }
}
