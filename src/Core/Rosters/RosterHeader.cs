namespace Judge.Core.Rosters;

internal enum Column
{
    Username,
    FirstName,
    LastName,

    /// <summary>The whole name, or the last name where there is a column for the first.</summary>
    Name,
    Email,
    StudentNumber,
    Group,
    Role,

    /// <summary>The number that Canvas has for a person.</summary>
    PlatformId,
}

/// <summary>The row of a table that names its columns.</summary>
internal sealed record RosterHeader(Table Table, TableRow Row, ILookup<Column, int> Places)
{
    private const int RowsSearched = 30;

    public int KnownColumns => Places.Count;

    /// <summary>A gradebook from Canvas has rows that are no people, and writes names as "Last, First".</summary>
    public bool IsCanvas => IsCanvasHeader(Row);

    /// <summary>The rows below it, without repeats of the header from lists that were pasted together.</summary>
    public IEnumerable<TableRow> Body =>
        Table.Rows.Where(row =>
            row.Number > Row.Number
            && !row.Cells.Select(RosterWords.Fold).SequenceEqual(Row.Cells.Select(RosterWords.Fold))
            && !(IsCanvas && IsNoPerson(row))
        );

    /// <summary>The row near the top with the most known headings, since title rows may come first.</summary>
    public static RosterHeader? Find(Table table) =>
        table
            .Rows.Take(RowsSearched)
            .Select(row =>
                Of(
                    table,
                    row.Number,
                    [
                        .. row.Cells.Select(cell =>
                            IsCanvasHeader(row) && RosterWords.Fold(cell) == "id"
                                ? Column.PlatformId
                                : RosterWords.ColumnOf(cell)
                        ),
                    ]
                )
            )
            .Where(header =>
                header.Places.Any(places => places.Key is not (Column.Group or Column.Role))
            )
            .MaxBy(header => header.KnownColumns);

    /// <param name="number">Of a row that is empty or absent, if the columns have no headings.</param>
    public static RosterHeader Of(Table table, int number, IReadOnlyList<Column?> columns) =>
        new(
            table,
            table.Rows.FirstOrDefault(row => row.Number == number)
                ?? new TableRow(number, [.. Enumerable.Repeat("", table.Width)], []),
            columns
                .Index()
                .Where(column => column.Item is not null)
                .ToLookup(column => column.Item!.Value, column => column.Index)
        );

    public Column? ColumnAt(int place) =>
        Places.FirstOrDefault(places => places.Contains(place))?.Key;

    public bool Has(Column column) => Places.Contains(column);

    /// <summary>Null if it is empty.</summary>
    public string? CellOf(TableRow row, Column column) => CellsOf(row, column).FirstOrDefault();

    public bool Overflows(TableRow row) =>
        Table.IsText && row.Cells.Skip(Row.Cells.Count).Any(cell => cell != "");

    public bool RunsOn(TableRow row) => Places.Any(places => places.Intersect(row.RunOn).Any());

    public string? FindAmbiguity()
    {
        if (!Has(Column.Username) && !Has(Column.Email) && !Has(Column.StudentNumber))
            return $"The header in row {Row.Number} has no column that tells two students of one name apart. "
                + "Add one named Username, E-mail or Student number.";
        var disputed = Places.FirstOrDefault(places =>
            places.Key != Column.Group
            && Body.Any(row => CellsOf(row, places.Key).Distinct().Count() > 1)
        );
        return disputed is null
            ? null
            : $"The columns {string.Join(" and ", disputed.Select(place => $"'{Row.Cells[place]}'"))} mean the "
                + "same but hold different values. Remove or rename one.";
    }

    public IEnumerable<string> CellsOf(TableRow row, Column column) =>
        Places[column]
            .Select(place => row.Cells.ElementAtOrDefault(place) ?? "")
            .Where(cell => cell is not ("" or "-"));

    private static bool IsCanvasHeader(TableRow row) =>
        row.Cells.Any(cell => RosterWords.Fold(cell) is "sisloginid" or "sisuserid")
        && row.Cells.Any(cell => RosterWords.Fold(cell) == "id");

    // The rows of possible points and posting rules, and the test student of Canvas's preview.
    private bool IsNoPerson(TableRow row) =>
        (CellOf(row, Column.PlatformId) ?? CellOf(row, Column.Username)) is null
        || (
            CellOf(row, Column.StudentNumber) is null
            && CellOf(row, Column.Username) is { Length: 40 } login
            && login.All(char.IsAsciiHexDigit)
        );
}
