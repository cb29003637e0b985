using Judge.Core.Courses;

namespace Judge.Core.Scoreboards;

/// <param name="Total">Points, or under ICPC rules the number of problems solved.</param>
/// <param name="Penalty">In minutes, under ICPC rules.</param>
public sealed record BoardRow(
    Entrant Entrant,
    IReadOnlyList<Cell> Cells,
    decimal Total,
    int Penalty
)
{
    /// <summary>Rows that tie share a rank.</summary>
    public int Rank { get; internal set; }
}

/// <summary>A solution among the best for one problem.</summary>
public sealed record RankedSolution(int Rank, Entrant Entrant, Attempt Attempt);

public sealed class Scoreboard(Gradebook grades, IReadOnlyList<Entrant> entrants, Audience audience)
{
    /// <summary>The board of one sheet, by that sheet's rules, or of the whole course for null.</summary>
    public (IReadOnlyList<Exercise> Columns, IReadOnlyList<BoardRow> Rows) For(
        Outline outline,
        Sheet? sheet
    )
    {
        var columns = ColumnsOf(outline, sheet);
        return (
            columns,
            Rank(
                entrants.Select(entrant => RowOf(entrant, columns, PenaltyStartOf(sheet))),
                PenaltyStartOf(sheet)
            )
        );
    }

    internal static List<Exercise> ColumnsOf(Outline outline, Sheet? sheet) =>
        [
            .. outline.Graded.Where(exercise =>
                (sheet is null || exercise.SheetId == sheet.Id)
                && !(sheet is { UsesIcpcRules: true } && exercise.IsWritten)
            ),
        ];

    /// <summary>Null for a board that ranks by points.</summary>
    internal static DateTimeOffset? PenaltyStartOf(Sheet? sheet) =>
        sheet is { UsesIcpcRules: true } ? StartOf(sheet) : null;

    /// <summary>The moment from which penalty time counts.</summary>
    public static DateTimeOffset StartOf(Sheet sheet) => sheet.OpensAt ?? DateTimeOffset.MaxValue;

    public IReadOnlyList<BoardRow> ByPoints(IReadOnlyList<Exercise> exercises) =>
        Rank(entrants.Select(entrant => RowOf(entrant, exercises, null)), penaltyStart: null);

    /// <summary>By problems solved, then penalty time, then the earlier last solution.</summary>
    public IReadOnlyList<BoardRow> ByIcpcRules(
        IReadOnlyList<Exercise> problems,
        DateTimeOffset start
    ) => Rank(entrants.Select(entrant => RowOf(entrant, problems, start)), start);

    internal BoardRow RowOf(
        Entrant entrant,
        IReadOnlyList<Exercise> exercises,
        DateTimeOffset? penaltyStart
    )
    {
        Cell[] cells =
        [
            .. exercises.Select(exercise => grades.CellOf(entrant.UserId, exercise, audience)),
        ];
        if (penaltyStart is not { } start)
            return new BoardRow(entrant, cells, cells.Sum(cell => cell.Points), 0);
        var solved = cells.Where(cell => cell.AcceptedAt is not null).ToList();
        return new BoardRow(
            entrant,
            cells,
            solved.Count,
            solved.Sum(cell =>
                cell.MinutesSince(start)!.Value + Cell.PenaltyMinutesPerRejection * cell.Rejections
            )
        );
    }

    internal static List<BoardRow> Rank(IEnumerable<BoardRow> rows, DateTimeOffset? penaltyStart) =>
        penaltyStart is { } start
            ? RankBy(rows, row =>
                (-row.Total, row.Penalty, row.Cells.Max(cell => cell.MinutesSince(start)))
            )
            : RankBy(rows, row => -row.Total);

    /// <summary>Each student's best solution: by score, then by cost, then by CPU time on the slowest test.</summary>
    public IReadOnlyList<RankedSolution> BestSolutions(Exercise exercise, bool minimises)
    {
        var cutOff = Gradebook.CutOffFor(exercise, audience);
        (decimal, decimal, int) SortKey(Attempt attempt) =>
            (
                minimises ? attempt.Score : -attempt.Score,
                attempt.Cost ?? decimal.MaxValue,
                attempt.CpuMs
            );
        var best = entrants
            .Select(entrant =>
                (
                    Entrant: entrant,
                    Attempt: grades
                        .AttemptsOf(entrant.UserId, exercise)
                        .Where(attempt =>
                            attempt.Share > 0 && Cell.IsBefore(attempt.ReceivedAt, cutOff)
                        )
                        .MinBy(SortKey)
                )
            )
            .Where(entry => entry.Attempt is not null)
            .OrderBy(entry => (SortKey(entry.Attempt!), entry.Attempt!.ReceivedAt));
        var ranked = new List<RankedSolution>();
        foreach (var (entrant, attempt) in best)
        {
            var ties = ranked.Count > 0 && SortKey(ranked[^1].Attempt) == SortKey(attempt!);
            ranked.Add(new(ties ? ranked[^1].Rank : ranked.Count + 1, entrant, attempt!));
        }
        return ranked;
    }

    // Ties are listed by the name shown, so that their order does not reveal who has which pseudonym.
    private static List<BoardRow> RankBy<TKey>(IEnumerable<BoardRow> rows, Func<BoardRow, TKey> key)
        where TKey : notnull
    {
        var ranked = rows.OrderBy(key)
            .ThenBy(row => row.Entrant.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        foreach (var (index, row) in ranked.Index())
            row.Rank =
                index > 0 && key(ranked[index - 1]).Equals(key(row))
                    ? ranked[index - 1].Rank
                    : index + 1;
        return ranked;
    }
}
