using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Judge.Web.Api;

internal static class ScoreboardApi
{
    public static void Map(RouteGroupBuilder course) =>
        course
            .MapGet("/scoreboard", ShowAsync)
            .WithName("getScoreboard")
            .WithSummary(
                "The scoreboard of the course or of one sheet, as the caller's page shows it."
            );

    private static async Task<Results<Ok<Board>, ProblemHttpResult>> ShowAsync(
        JudgeDb db,
        BoardCache boards,
        RequestContext current,
        [AsParameters] Paging paging,
        int? offset,
        int? sheet
    )
    {
        if (current.BoardAudience is not { } audience)
            return TypedResults.Problem(
                "In this course only tutors see the scoreboard. Your own points are in the list of problems.",
                statusCode: StatusCodes.Status403Forbidden
            );
        var chosen = sheet is null
            ? null
            : current.Outline.Sheets.FirstOrDefault(known => known.Id == sheet)
                ?? throw new NotFoundException();
        var (columns, rows, _) = await boards.ReadAsync(
            db,
            current.Course.Id,
            current.Outline,
            chosen,
            audience,
            await current.LoadEntrantsAsync(audience)
        );
        var isIcpc = chosen is { UsesIcpcRules: true };

        // Has no user ids or tries: the page shows neither, and ids would reveal who has which pseudonym.
        BoardCell Show(Cell cell) =>
            isIcpc
                ? new(
                    null,
                    cell.AcceptedAt is not null,
                    cell.IsPending,
                    cell.MinutesSince(Scoreboard.StartOf(chosen!)),
                    cell.Rejections
                )
                : new(cell.Points, cell.IsSolved, cell.IsPending, null, null);
        var page = paging.Slice(
            rows.Select(row => new BoardLine(
                row.Rank,
                row.Entrant.Name,
                row.Entrant.UserId == current.User.Id,
                row.Total,
                isIcpc ? row.Penalty : null,
                [.. row.Cells.Select(Show)]
            )),
            offset
        );
        var isFrozen = columns.Any(exercise =>
            Gradebook.CutOffFor(exercise, audience) <= current.Now
        );
        return TypedResults.Ok(
            new Board(
                isIcpc ? "icpc" : "points",
                isFrozen,
                [.. columns.Select(exercise => exercise.Slug)],
                page.Items,
                page.Next
            )
        );
    }

    private sealed record Board(
        string Rules,
        bool IsFrozen,
        IReadOnlyList<string> Problems,
        IReadOnlyList<BoardLine> Items,
        string? Next
    );

    private sealed record BoardLine(
        int Rank,
        string Name,
        bool IsYou,
        decimal Total,
        int? PenaltyMinutes,
        IReadOnlyList<BoardCell> Cells
    );

    private sealed record BoardCell(
        decimal? Points,
        bool IsSolved,
        bool IsPending,
        int? Minutes,
        int? Rejections
    );
}
