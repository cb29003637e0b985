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
}

/// <summary>The row of a table that names its columns.</summary>
internal sealed record RosterHeader(Table Table, TableRow Row, ILookup<Column, int> Places)
{
    private const int RowsSearched = 30;

    private static readonly Dictionary<string, Column> Headings = new Dictionary<Column, string>
    {
        [Column.Username] =
            "username user userid login loginname loginid account netid benutzername benutzer benutzerkennung "
            + "anmeldename nutzername nutzerkennung kennung",
        [Column.FirstName] = "firstname firstnames first givenname forename vorname vornamen",
        [Column.LastName] = "lastname last surname familyname nachname familienname zuname",
        [Column.Name] =
            "name fullname displayname student studentname firstnamelastname firstnamesurname vollstaendigername "
            + "vornamenachname nachnamevorname namevorname teilnehmer teilnehmerin",
        [Column.Email] = "email emailaddress mail mailaddress emailadresse mailadresse",
        [Column.StudentNumber] =
            "studentnumber studentno studentid idnumber matriculationnumber matriculationno registrationnumber "
            + "idnummer matrikelnummer matrikelnr matrikel matrnr matnr mtknr",
    }
        .SelectMany(entry =>
            entry.Value.Split(' ').Select(word => KeyValuePair.Create(word, entry.Key))
        )
        .ToDictionary();

    public int KnownColumns => Places.Count;

    /// <summary>The rows below it, without repeats of the header from lists that were pasted together.</summary>
    public IEnumerable<TableRow> Body =>
        Table.Rows.Where(row =>
            row.Number > Row.Number && !row.Cells.Select(Fold).SequenceEqual(Row.Cells.Select(Fold))
        );

    /// <summary>The row near the top with the most known headings, since title rows may come first.</summary>
    public static RosterHeader? Find(Table table) =>
        table
            .Rows.Take(RowsSearched)
            .Select(row => new RosterHeader(
                table,
                row,
                row.Cells.Index()
                    .Where(cell => Headings.ContainsKey(Fold(cell.Item)))
                    .ToLookup(cell => Headings[Fold(cell.Item)], cell => cell.Index)
            ))
            .Where(header => header.KnownColumns > 0)
            .MaxBy(header => header.KnownColumns);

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
            Body.Any(row => CellsOf(row, places.Key).Distinct().Count() > 1)
        );
        return disputed is null
            ? null
            : $"The columns {string.Join(" and ", disputed.Select(place => $"'{Row.Cells[place]}'"))} mean the "
                + "same but hold different values. Remove or rename one.";
    }

    private IEnumerable<string> CellsOf(TableRow row, Column column) =>
        Places[column]
            .Select(place => row.Cells.ElementAtOrDefault(place) ?? "")
            .Where(cell => cell is not ("" or "-"));

    private static string Fold(string heading) =>
        string.Concat(
            heading
                .ToLowerInvariant()
                .Replace("ä", "ae")
                .Replace("a\u0308", "ae")
                .Where(char.IsLetterOrDigit)
        );
}
