using Judge.Core.Scoreboards;
using Judge.Web.Text;

namespace Judge.Web.Scoreboards;

public sealed partial class ScoreboardPage
{
    private const int PageSize = 50;

    private Outline _outline = null!;
    private Sheet? _sheet;
    private IReadOnlyList<Exercise> _exercises = [];
    private IReadOnlyList<BoardRow> _rows = [];

    private string _ticket = "";

    [Inject]
    private BoardCache Boards { get; set; } = null!;

    [Inject]
    private BoardUpdates Updates { get; set; } = null!;

    private Audience? Audience =>
        Query("as") is null ? Current.BoardAudience : Current.ClassAudience;

    private bool IsIcpc => _sheet is { UsesIcpcRules: true };

    private int PageNumber => Math.Clamp(QueryNumber("page") ?? 1, 1, _rows.Count / PageSize + 1);

    private IEnumerable<BoardRow> ShownRows =>
        _rows.Where(
            (row, index) =>
                index / PageSize == PageNumber - 1 || row.Entrant.UserId == Current.User.Id
        );

    private IEnumerable<Sheet> FrozenSheets =>
        _outline.Sheets.Where(sheet =>
            (_sheet ?? sheet) == sheet && sheet.FreezesAt <= Current.Now
        );

    private string? Rules =>
        IsIcpc
            ? "By problems solved, then by minutes taken, "
                + $"with {Cell.PenaltyMinutesPerRejection} more for each rejected try at a solved problem."
        : Audience == Core.Scoreboards.Audience.Tutors
            ? "With everything: names, unreleased marks and results after a freeze."
        : null;

    protected override async Task LoadAsync()
    {
        if (Audience is not { } audience)
            return;
        _outline =
            audience == Core.Scoreboards.Audience.Tutors ? Outline : Outline.OpenAt(Current.Now);
        if (QueryNumber("sheet") is { } id)
            _sheet = _outline.Sheets.FirstOrDefault(sheet => sheet.Id == id)
                ?? throw new NotFoundException();
        (_exercises, _rows, var stamp) = await Boards.ReadAsync(
            Db,
            Course.Id,
            _outline,
            _sheet,
            audience,
            await Current.LoadEntrantsAsync(audience)
        );
        _ticket = Updates.TicketFor(Course.Id, FrozenSheets.Any() ? null : stamp);
    }

    private string UrlOf(Sheet? sheet) =>
        new Uri(
            Navigation.GetUriWithQueryParameters(
                new Dictionary<string, object?> { ["sheet"] = sheet?.Id, ["page"] = null }
            )
        ).PathAndQuery;

    private string UrlOf(BoardRow row, Exercise exercise, Cell cell) =>
        !exercise.IsWritten ? Course.UrlOfSubmissions(exercise, row.Entrant.UserId)
        : Current.IsStaff && cell.Tries > 0
            ? $"{Course.UrlOf(exercise)}/marking?user={row.Entrant.UserId}"
        : Course.UrlOf(exercise);

    // The whole course has too many columns for titles: 4b is the second exercise of the fourth sheet.
    private string LabelOf(Exercise exercise)
    {
        if (_sheet is not null)
            return exercise.Title;
        var sheet = _outline.Sheets.Index().First(entry => entry.Item == exercise.Sheet).Index + 1;
        var place = _exercises
            .TakeWhile(other => other != exercise)
            .Count(other => other.Sheet == exercise.Sheet);
        return place < 26 ? $"{sheet}{(char)('a' + place)}" : $"{sheet}.{place + 1}";
    }

    private string ToneOf(Cell cell) =>
        (IsIcpc ? cell.AcceptedAt is not null : cell is { IsSolved: true, Points: > 0 }) ? "AC"
        : !IsIcpc && cell.Points > 0 ? "PA"
        : cell.IsPending ? "waiting"
        : "WA";

    private string TextOf(Cell cell) =>
        !IsIcpc ? (cell is { IsPending: true, Points: 0 } ? "…" : cell.Points.Plain())
        : cell.MinutesSince(Scoreboard.StartOf(_sheet!)) is { } minutes
            ? $"{minutes}′{(cell.Rejections > 0 ? $" +{cell.Rejections}" : "")}"
        : cell.IsPending ? "…"
        : $"−{cell.Rejections}";

    private static string Describe(Cell cell) =>
        NumberFormats.Count(cell.Tries, "try", "tries")
        + (cell.IsLate ? ", late" : "")
        + (cell.IsOverridden ? ", set by a tutor" : "");
}
