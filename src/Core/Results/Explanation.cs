namespace Judge.Core.Results;

/// <summary>
/// Why a program failed. All of it may be shown to its author: from a hidden test it holds at most a line
/// number and fixed words.
/// </summary>
/// <param name="Notes">The most telling first.</param>
internal sealed record Explanation(IReadOnlyList<Note> Notes, Counterexample? Counterexample = null)
{
    public static Explanation Empty { get; } = new([]);

    /// <summary>The first note that names a line.</summary>
    public Note? FindMainLine() => Notes.FirstOrDefault(note => note.Line is not null);
}

/// <param name="Line">Counted from 1.</param>
/// <param name="File">The file of that line, in a program of several files.</param>
internal sealed record Note(string Text, int? Line = null, string? File = null)
{
    public string? Place() =>
        Line is null ? null : $"Line {Line}{(File is null ? "" : $" of {File}")}";

    public override string ToString() => Place() is { } place ? $"{place}: {Text}" : Text;
}
