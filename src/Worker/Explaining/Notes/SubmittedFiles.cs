using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Worker.Languages;

namespace Judge.Worker.Explaining.Notes;

/// <summary>
/// A student's files under the names that the compiler knows them by. A place in any other file, or past
/// a file's end, is ignored, because a program can print any name and number that it likes.
/// </summary>
internal sealed class SubmittedFiles
{
    private readonly List<File> _files;
    private readonly Regex _place;

    public SubmittedFiles(ProgramSource source, Language language)
    {
        _files =
        [
            .. source
                .Files.Where(file => file.Value.Length <= PackageLimits.TextBytes)
                .Select(file => new File(
                    file.Key,
                    Path.GetFileName(language.Arrange(new PackageFiles([file])).Paths[0]),
                    source.Files.ReadText(file.Key).Split('\n')
                )),
        ];
        // As in "a.cs:line 5", "a.cpp:5:9", "(A.java:5)" and `File "a.py", line 5`.
        var names = string.Join('|', _files.Select(file => Regex.Escape(file.CompiledName)));
        _place = new Regex(
            $"""(?<![\w.-])(?<file>{names})(:|:line |", line )(?<line>[0-9]+)""",
            RegexOptions.ExplicitCapture
        );
    }

    /// <summary>Each line of each file, as a note that names it and has its text.</summary>
    public IEnumerable<Note> Lines =>
        _files.SelectMany(file => file.Lines.Select((text, index) => At(file, index + 1, text)));

    /// <summary>The lines that a compiler's message or a stack trace names, in its order, with their text.</summary>
    public IEnumerable<Note> FindPlaces(string report) =>
        from match in _place.Matches(report)
        let file = _files.Find(known => known.CompiledName == match.Groups["file"].Value)
        let digits = match.Groups["line"].Value
        let line = digits.Length < 9 ? int.Parse(digits, CultureInfo.InvariantCulture) : 0
        where file is not null && line >= 1 && line <= file.Lines.Length
        select At(file, line, file.Lines[line - 1]);

    private Note At(File file, int line, string text) =>
        new(text, line, _files.Count > 1 ? file.Path : null);

    private sealed record File(string Path, string CompiledName, string[] Lines);
}
