using System.Text.Json;
using Judge.Core.Rosters;
using Judge.Web.Text;

namespace Judge.Web.People;

public sealed partial class RosterPage
{
    private const string FileHint =
        "CSV or Excel, from Moodle, Canvas, Stud.IP or a registrar. It needs usernames, "
        + "e-mail addresses or student numbers. You see a preview first.";

    private static readonly (string, string)[] ColumnOptions =
    [
        ("", "Ignore"),
        (nameof(Column.Username), "Username"),
        (nameof(Column.Name), "Whole name"),
        (nameof(Column.FirstName), "First name"),
        (nameof(Column.LastName), "Last name"),
        (nameof(Column.Email), "E-mail"),
        (nameof(Column.StudentNumber), "Student number"),
        (nameof(Column.Group), "Groups"),
        (nameof(Column.Role), "Role"),
        (nameof(Column.PlatformId), "Canvas ID"),
    ];

    private byte[] _file = [];
    private string? _fileKey;
    private bool _isLayoutChosen;
    private Roster? _roster;
    private int? _staffCount;
    private Enrolment _enrolment = null!;

    [Inject]
    private MemberOperations Members { get; set; } = null!;

    private int StaffCount =>
        _staffCount ??= _roster!.Students.Count(student => student.Role != Role.Student);

    private string LayoutSummary =>
        "Columns and encoding"
        + (
            _roster!.Layout!.CodePage is { } page
                ? $". Read as {NameEncoding.Choices[page]}; check the accents"
                : ""
        )
        + (
            _roster.IgnoredColumns.Any()
                ? $". Ignored: {string.Join(", ", _roster.IgnoredColumns.Select(heading => heading.Isolated()))}"
                : ""
        );

    protected override async Task LoadAsync() => _enrolment = await Enrolment.LoadAsync(Db, Course);

    private string EffectOn(RosterStudent student) =>
        _enrolment.Find(student) switch
        {
            null => "A new account is made",
            var user when _enrolment.IsMember(user) => $"In the course already, as {user.UserName}",
            var user => $"The existing account of {user.DisplayName.Isolated()} joins",
        };

    private async Task<Outcome> ReadAsync(Posted form)
    {
        var file = form.File("file") ?? throw new RefusedException("Choose a file first.");
        return Show(await file.ReadBytesAsync(), layout: null);
    }

    private Task<Outcome> ReadAgainAsync(Posted form)
    {
        var file = new byte[form["upload"].Length];
        if (!Convert.TryFromBase64String(form["upload"], file, out var length))
            throw new RefusedException("The file did not arrive whole. Choose it again.");
        var columns = Enumerable
            .Range(0, form.Names.Count())
            .Select(index => $"column{index}")
            .TakeWhile(form.Has);
        _isLayoutChosen = true;
        return Task.FromResult(
            Show(
                file[..length],
                new RosterLayout(
                    form.Id("encoding"),
                    (int)form.Number("header", "The row of the headings", 0, 1000),
                    [
                        .. columns.Select(name =>
                            form[name] == "" ? (Column?)null : form.Choice<Column>(name)
                        ),
                    ]
                )
            )
        );
    }

    private Outcome Show(byte[] file, RosterLayout? layout)
    {
        (_file, _roster) = (file, RosterReader.Read(file, layout));
        // Ticks and choices that were made for one preview must not come back on another.
        _fileKey = $"{Guid.NewGuid():N}";
        return Stay();
    }

    private async Task<Outcome> ImportAsync(Posted form)
    {
        List<RosterStudent> people =
        [
            .. ReadPreviewed(form["students"])
                .Index()
                .Where(row => !form.Has("ticks") || form.Has($"row{row.Index}"))
                .Select(row =>
                    form.Has($"role{row.Index}")
                        ? row.Item with
                        {
                            Role = form.Choice<Role>($"role{row.Index}"),
                        }
                        : row.Item
                ),
        ];
        var leftOut = form.Has("staff")
            ? 0
            : people.RemoveAll(person => person.Role != Role.Student);
        if (people.Count > 0)
            await Members.ImportRosterAsync(Actor, people);
        var staff = people.Count(person => person.Role != Role.Student);
        return new Outcome(
            $"{NumberFormats.Count(people.Count - staff, "student is", "students are")} in the course."
                + (
                    staff > 0
                        ? $" So {(staff == 1 ? "is" : "are")} {NumberFormats.Count(staff, "tutor")}."
                        : ""
                )
                + (
                    leftOut > 0
                        ? $" {NumberFormats.Count(leftOut, "tutor was", "tutors were")} left out, "
                            + "since their roles were not confirmed."
                        : ""
                ),
            $"{CourseUrl}/manage/people"
        )
        {
            IsWarning = leftOut > 0,
        };
    }

    private static List<RosterStudent> ReadPreviewed(string json)
    {
        try
        {
            if (
                JsonSerializer.Deserialize<List<RosterStudent>>(
                    json,
                    JsonSerializerOptions.Strict
                ) is
                { Count: <= RosterReader.MostStudents } students
            )
                return students;
        }
        catch (JsonException) { }
        throw new RefusedException("The preview did not arrive whole. Choose the file again.");
    }
}
