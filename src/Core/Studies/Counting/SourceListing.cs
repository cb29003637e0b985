namespace Judge.Core.Studies.Counting;

/// <param name="Counted">Null if the line never ran.</param>
/// <param name="StartsBlock">Whether it does not follow the line that is listed before it.</param>
internal sealed record ListedLine(
    string File,
    int Number,
    string Text,
    CountedLine? Counted,
    bool StartsBlock
);

/// <summary>A program's source beside its counts.</summary>
internal static class SourceListing
{
    private const int MaxLines = 2000;
    private const int MaxLineLength = 200;
    private const int MaxBusyLines = 8;
    private const double MinBusyShare = 0.02;
    private const int ContextLines = 2;

    /// <summary>The files that ran, up to a length that a page can hold.</summary>
    public static List<ListedLine> Whole(CountedSeries counts) =>
        [.. List(counts, (_, _) => true).Take(MaxLines)];

    /// <summary>The lines that take most steps, with those around them.</summary>
    public static List<ListedLine> Busiest(CountedSeries counts)
    {
        var busy = counts
            .Lines.OrderByDescending(counts.CountOf)
            .Take(MaxBusyLines)
            .Where(line => counts.ShareOf(line) >= MinBusyShare)
            .Append(counts.HotLine)
            .OfType<CountedLine>()
            .ToList();
        var lines = List(counts, (file, number) =>
                busy.Exists(line =>
                    line.File == file && Math.Abs(line.Line - number) <= ContextLines
                )
            )
            .ToList();
        // Inner loops are indented far, and would not fit beside another program's.
        var indent = lines
            .Where(line => line.Text != "")
            .Select(line => line.Text.Length - line.Text.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        return lines.ConvertAll(line =>
            line with
            {
                Text = line.Text == "" ? "" : line.Text[indent..],
            }
        );
    }

    private static IEnumerable<ListedLine> List(
        CountedSeries counts,
        Func<string, int, bool> isWanted
    )
    {
        var source = counts.Program.Source;
        foreach (var ran in counts.Lines.GroupBy(line => line.File))
        {
            // A submission of one file is renamed before it is built.
            if (
                (source is [var only] ? only : source.FirstOrDefault(file => file.Path == ran.Key))
                is not { } found
            )
                continue;
            var byNumber = ran.ToDictionary(line => line.Line);
            foreach (var (index, text) in found.Text.TrimEnd().Split('\n').Index())
            {
                if (isWanted(ran.Key, index + 1))
                    yield return new ListedLine(
                        ran.Key,
                        index + 1,
                        text.Length > MaxLineLength ? $"{text[..MaxLineLength]}…" : text.TrimEnd(),
                        byNumber.GetValueOrDefault(index + 1),
                        StartsBlock: index == 0 || !isWanted(ran.Key, index)
                    );
            }
        }
    }
}
