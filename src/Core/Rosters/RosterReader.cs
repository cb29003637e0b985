using System.Text.RegularExpressions;
using Judge.Core.Accounts;
using Judge.Core.Courses;

namespace Judge.Core.Rosters;

/// <summary>
/// Reads a class list as spreadsheets and learning platforms save it. It never guesses between two readings.
/// </summary>
public static partial class RosterReader
{
    public const int LargestFile = 5 << 20;
    public const int MostStudents = 5000;

    private const int MaxProblemsShown = 50;
    private const int MaxColumnsShown = 60;

    /// <exception cref="RefusedException">The file is no table, or is too large.</exception>
    public static Roster Read(byte[] file) => Read(file, layout: null);

    /// <param name="layout">What a tutor has chosen, or null to tell it from the headings.</param>
    internal static Roster Read(byte[] file, RosterLayout? layout)
    {
        if (file.Length > LargestFile)
            throw new RefusedException(
                $"The file is larger than {LargestFile >> 20} MiB. Save only the class list, as CSV or xlsx."
            );
        var isWorkbook = Workbook.Recognises(file);
        var (text, codePage) = isWorkbook
            ? ("", null)
            : NameEncoding.Decode(file, layout?.CodePage);
        var tables = isWorkbook ? Workbook.ReadSheets(file) : [.. SeparatedText.ReadEachWay(text)];
        var headers = tables.Select(RosterHeader.Find).OfType<RosterHeader>().ToList();
        if (isWorkbook && headers.Count > 1)
            return Unreadable(
                $"The sheets {string.Join(" and ", headers.Select(header => $"'{header.Table.Name}'"))} each hold "
                    + "a class list. Save the one that you mean as a file of its own."
            );

        var found = headers.MaxBy(header => header.KnownColumns);
        // Without a known heading, the right separator is the one that gives the most cells.
        var table = found?.Table ?? tables.MaxBy(known => known.Rows.Sum(row => row.Cells.Count));
        var header =
            layout is not null && table is not null
                ? RosterHeader.Of(table, layout.HeaderRow, layout.Columns)
                : found;
        var roster =
            header is null
                ? Unreadable(
                    "No header row was found. Put one above the students, with columns such as Username, "
                        + "First name, Last name, E-mail or Student number."
                )
            : header.FindAmbiguity() is { } ambiguity ? Unreadable(ambiguity)
            : ReadStudents(header);
        return table is { Rows: [var first, ..] }
            ? WithLayout(roster, header ?? RosterHeader.Of(table, first.Number, []), codePage)
            : roster;
    }

    private static Roster WithLayout(Roster roster, RosterHeader header, int? codePage)
    {
        var (places, body) = (
            Enumerable.Range(0, Math.Min(header.Table.Width, MaxColumnsShown)).ToList(),
            header.Body.ToList()
        );
        return roster with
        {
            Layout = new RosterLayout(
                codePage,
                header.Row.Number,
                places.ConvertAll(header.ColumnAt)
            ),
            Columns = places.ConvertAll(place =>
                (
                    header.Row.Cells.ElementAtOrDefault(place) is { Length: > 0 } heading
                        ? heading
                        : $"Column {place + 1}",
                    body.Select(row => row.Cells.ElementAtOrDefault(place))
                        .FirstOrDefault(cell => cell is { Length: > 0 })
                        ?? ""
                )
            ),
        };
    }

    private static Roster ReadStudents(RosterHeader header)
    {
        var (students, problems) = (
            new List<(int Row, RosterStudent Student)>(),
            new List<string>()
        );
        foreach (var row in header.Body)
        {
            var student = ReadStudent(header, row);
            if (FindFault(header, row, student) is { } fault)
                problems.Add($"Row {row.Number} is left out: {fault}");
            else
                students.Add((row.Number, student));
        }
        if (students.Count > MostStudents)
            throw new RefusedException(
                $"The list has more than {MostStudents:N0} students. Split it."
            );
        students = [.. students.DistinctBy(entry => entry.Student)];
        LeaveOutClashes(students, problems, "username", student => student.Username);
        LeaveOutClashes(students, problems, "student number", student => student.StudentNumber);
        if (students.Count + problems.Count == 0)
            problems.Add(
                $"There are no students below the header in row {header.Row.Number}. Check that this is the right file."
            );
        if (problems.Count > MaxProblemsShown)
            problems =
            [
                .. problems.Take(MaxProblemsShown),
                $"There are {problems.Count - MaxProblemsShown} more problems.",
            ];
        return new Roster([.. students.Select(entry => entry.Student)], problems);
    }

    private static RosterStudent ReadStudent(RosterHeader header, TableRow row)
    {
        string? Cell(Column column) => header.CellOf(row, column);
        var (email, number) = (Cell(Column.Email)?.ToLowerInvariant(), Cell(Column.StudentNumber));
        var username = (Cell(Column.Username) ?? email ?? number ?? "").ToLowerInvariant();
        var name = header.Has(Column.FirstName)
            ? $"{Cell(Column.FirstName)} {Cell(header.Has(Column.LastName) ? Column.LastName : Column.Name)}".Trim()
            : Cell(Column.Name) ?? Cell(Column.LastName);
        if (header.IsCanvas && name?.Split(", ") is [var last, var first])
            name = $"{first} {last}";
        var groups = string.Join(
            ", ",
            header
                .CellsOf(row, Column.Group)
                .SelectMany(cell =>
                    Groups.Split(header.IsCanvas ? cell.Replace(" and ", ",") : cell)
                )
                .Distinct(Groups.Comparer)
        );
        return new RosterStudent(username, name is null or "" ? username : name, email, number)
        {
            Group = groups == "" ? null : groups,
            Role = RosterWords.RoleOf(Cell(Column.Role) ?? "") ?? Role.Student,
            PlatformId = Cell(Column.PlatformId),
        };
    }

    private static string? FindFault(RosterHeader header, TableRow row, RosterStudent student) =>
        student switch
        {
            _ when header.RunsOn(row) =>
                "a quote in it is not closed, and takes in the rows below. Close or remove it.",
            _ when header.Overflows(row) =>
                "it has more cells than the header. Put quotes around a name that contains the separator.",
            _ when NameEncoding.IsGarbled(student.Name) =>
                $"some letters of '{student.Name}' cannot be read in this file's encoding. "
                    + "Save the list as xlsx or CSV UTF-8, or choose the encoding.",
            _ when header.CellOf(row, Column.Role) is { } role
                    && RosterWords.RoleOf(role) is null =>
                $"the role '{role}' is not known. Write Student, Assistant or Lecturer, or ignore that column.",
            { Username: "" } => "it has no username, e-mail address or student number. Add one.",
            { StudentNumber: { } number } when Scientific().IsMatch(number) =>
                $"a spreadsheet has rounded its student number to {number}. "
                    + "Format that column as text, and save it again.",
            { Email: { } email } when !email.Contains('@') || email.Contains(' ') =>
                $"'{email}' is not an e-mail address. Correct or remove it.",
            _ when !UserAccounts.IsValidName(student.Username) =>
                $"'{student.Username}' cannot be a username. Use only a-z, 0-9 and - . _ @ +.",
            { Name.Length: > User.LongestName }
            or { Email.Length: > User.LongestName }
            or { StudentNumber.Length: > User.LongestName }
            or { PlatformId.Length: > User.LongestName }
            or { Group.Length: > 2 * User.LongestName } =>
                $"a cell has more than {User.LongestName} characters. Shorten it.",
            _ => null,
        };

    private static void LeaveOutClashes(
        List<(int Row, RosterStudent Student)> students,
        List<string> problems,
        string label,
        Func<RosterStudent, string?> key
    )
    {
        var clashes = students
            .GroupBy(entry => key(entry.Student))
            .Where(group => group.Key is not null && group.Count() > 1)
            .ToList();
        problems.AddRange(
            clashes.Select(clash =>
                $"Rows {string.Join(" and ", clash.Select(entry => entry.Row))} are left out: "
                + $"they share the {label} {clash.Key} but differ otherwise. Keep the right one."
            )
        );
        students.RemoveAll(clashes.SelectMany(clash => clash).ToHashSet().Contains);
    }

    private static Roster Unreadable(string problem) => new([], [problem]);

    [GeneratedRegex(@"\A\d[.,]\d*E\+\d+\z", RegexOptions.IgnoreCase)]
    private static partial Regex Scientific();
}
