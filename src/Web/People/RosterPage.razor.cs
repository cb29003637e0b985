using System.Text.Json;
using Judge.Core.Rosters;
using Judge.Web.Text;

namespace Judge.Web.People;

public sealed partial class RosterPage
{
    private const string FileHint =
        "CSV or Excel, with a header row in English or German. "
        + "It needs usernames, e-mail addresses or student numbers. You see a preview first.";

    private Roster? _roster;
    private Enrolment _enrolment = null!;

    [Inject]
    private MemberOperations Members { get; set; } = null!;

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
        _roster = RosterReader.Read(await file.ReadBytesAsync());
        return Stay();
    }

    private async Task<Outcome> ImportAsync(Posted form)
    {
        var students = ReadPreviewed(form["students"]);
        await Members.ImportRosterAsync(Actor, students);
        return new Outcome(
            $"{NumberFormats.Count(students.Count, "student is", "students are")} in the course.",
            $"{CourseUrl}/manage/people"
        );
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
