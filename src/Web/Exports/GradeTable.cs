using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Web.Text;

namespace Judge.Web.Exports;

/// <summary>
/// The grades of the students that a request lists, with unreleased marks, in the layouts that are
/// exported.
/// </summary>
internal sealed class GradeTable(RequestContext current, Gradebook grades, List<Member> students)
{
    private readonly IReadOnlyList<Exercise> _graded = current.Outline.Graded;

    public IReadOnlyList<Member> Students => students;

    private List<Sum> Sheets =>
        field ??= [
            .. _graded
                .GroupBy(exercise => exercise.Sheet!)
                .Select(sheet => new Sum(sheet.Key.Title, [.. sheet])),
        ];

    public static async Task<GradeTable> LoadAsync(
        RequestContext current,
        JudgeDb db,
        AttemptCache cache
    ) =>
        new(
            current,
            await Gradebook.LoadAsync(db, cache, current.Course.Id),
            [
                .. (await current.LoadMembersAsync())
                    .Where(member => member is { Role: Role.Student, User.IsAdmin: false })
                    .OrderBy(member => member.User.NormalizedUserName, StringComparer.Ordinal),
            ]
        );

    public decimal PointsOf(Member student, params IEnumerable<Exercise> exercises) =>
        grades.PointsOf(student.UserId, exercises, Audience.Tutors);

    /// <summary>Null if the course has no pass mark.</summary>
    public bool? HasPassed(Member student) =>
        current.Course.PassMark is { } mark ? PointsOf(student, _graded) >= mark : null;

    /// <summary>
    /// The total, then each sheet's sum followed by its exercises. Groups and passing come last, where the
    /// course has them.
    /// </summary>
    public Spreadsheet InFull()
    {
        List<Sum> sums =
        [
            new("Total", _graded),
            .. Sheets.SelectMany(sheet =>
                sheet
                    .Exercises.Select(exercise => new Sum(exercise.Title, [exercise]))
                    .Prepend(sheet)
            ),
        ];
        var extras = new List<(string Heading, Func<Member, string?> Read)>();
        if (students.Exists(student => student.Group is not null))
            extras.Add(("Groups", student => student.Group));
        if (current.Course.PassMark is not null)
            extras.Add(("Passed", student => HasPassed(student) == true ? "yes" : "no"));
        var table = new Spreadsheet([
            "Name",
            "Username",
            "Student number",
            "E-mail",
            .. sums.Select(sum => $"{sum.Title} ({sum.Worth.Plain()})"),
            .. extras.Select(extra => extra.Heading),
        ]);
        foreach (var student in students)
            table.Add([
                student.User.DisplayName,
                student.User.UserName,
                student.StudentNumber,
                student.Email,
                .. sums.Select(sum => PointsOf(student, sum.Exercises)),
                .. extras.Select(extra => extra.Read(student)),
            ]);
        return table;
    }

    /// <summary>Moodle's import asks which column identifies a student, and takes any of the first three.</summary>
    public Spreadsheet ForMoodle()
    {
        var table = new Spreadsheet([
            "ID number",
            "Email address",
            "Username",
            "Full name",
            .. Sheets.Select(sheet => sheet.Title),
        ]);
        foreach (var student in students)
            table.Add([
                student.StudentNumber,
                student.Email,
                LoginOf(student),
                student.User.DisplayName,
                .. Sheets.Select(sheet => PointsOf(student, sheet.Exercises)),
            ]);
        return table;
    }

    /// <summary>
    /// Canvas demands the first five columns in this order, and reads the second row as the points
    /// possible.
    /// </summary>
    public Spreadsheet ForCanvas()
    {
        var table = new Spreadsheet([
            "Student",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Section",
            .. Sheets.Select(sheet => sheet.Title),
        ]);
        table.Add([
            "Points Possible",
            null,
            null,
            null,
            null,
            .. Sheets.Select(sheet => sheet.Worth),
        ]);
        foreach (var student in students)
            table.Add([
                student.User.DisplayName,
                student.PlatformId,
                student.StudentNumber,
                LoginOf(student),
                student.Group,
                .. Sheets.Select(sheet => PointsOf(student, sheet.Exercises)),
            ]);
        return table;
    }

    private static string? LoginOf(Member student) => student.RosterLogin ?? student.User.UserName;

    private sealed record Sum(string Title, IReadOnlyList<Exercise> Exercises)
    {
        public decimal Worth => Exercises.Sum(exercise => exercise.Points);
    }
}
