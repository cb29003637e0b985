using System.Text;

namespace Judge.Web.Tests.People;

[Collection(nameof(Server))]
public class RosterImportTests(Server server)
{
    [Fact]
    public async Task A_roster_is_previewed_then_imported_once_and_its_students_set_their_passwords()
    {
        var room = await Classroom.OpenAsync(server);
        var file = Encoding.Latin1.GetBytes(
            $"Liste\r\nVorname;Nachname;Anmeldename;Matrikelnummer\r\n"
                + $"Jürgen;Groß;jg-{room.Slug};007\r\nAnn;A;{room.Ann.Name};008\r\nOhne;Kennung;;\r\n"
        );
        var url = $"{room.Url}/manage/roster";

        var preview = await room.Tutor.PostAsync(url, "read", ("file/liste.csv", file));
        Assert.Equal(
            [
                $"Jürgen Groß jg-{room.Slug} 007 A new account is made",
                $"Ann A {room.Ann.Name} 008 In the course already, as {room.Ann.Name}",
            ],
            preview.Rows()
        );
        Assert.StartsWith("Row 5 is left out", Assert.Single(preview.TextsOf(".alert li")));
        Assert.Equal(3, (await room.Tutor.GetAsync($"{room.Url}/manage/people")).Rows().Count);

        var students = preview.Page.QuerySelector("[name=students]").GetAttribute("value");
        await room.Tutor.PostAsync(url, "import", ("students", students));
        Assert.Equal(
            4,
            (await room.Tutor.PostAsync(url, "import", ("students", students))).Rows().Count
        );
        Assert.Contains(
            $"Jürgen Groß,jg-{room.Slug},007,,0",
            (await room.Tutor.GetAsync($"{room.Url}/export/grades.csv")).Body
        );

        var links = (await room.Tutor.PostAsync($"{room.Url}/export/password-links.csv", ""))
            .Body.Trim()
            .Split('\n');
        Assert.Equal(2, links.Length);
        using var student = new Visitor(server, $"JG-{room.Slug}");
        Assert.Equal(
            room.Url,
            (
                await student.PostAsync(
                    links[1].Split(',')[^1],
                    "password",
                    ("password", Visitor.Password)
                )
            ).Path
        );
        Assert.Equal(room.Url, (await student.SignInAsync()).Path);
    }

    [Fact]
    public async Task An_unknown_layout_is_mapped_by_hand_and_unticked_rows_and_unconfirmed_tutors_stay_out()
    {
        var room = await Classroom.OpenAsync(server);
        var file = CodePagesEncodingProvider
            .Instance.GetEncoding(1251)
            .GetBytes(
                $"Иван Орлов;i-{room.Slug};student\nАнна Орлова;a-{room.Slug};student\nОлег Белов;o-{room.Slug};tutor\n"
            );
        var unread = await room.Tutor.PostAsync(
            $"{room.Url}/manage/roster",
            "read",
            ("file/list.csv", file)
        );
        Assert.Empty(unread.Rows());

        var preview = await room.Tutor.SendAsync(
            unread,
            "layout",
            ("column0", "Name"),
            ("column1", "Username"),
            ("column2", "Role"),
            ("header", 0),
            ("encoding", 1251)
        );
        preview.Page.QuerySelector("[name=row1]").Remove();
        var people = await room.Tutor.SendAsync(preview, "import");

        Assert.Contains("1 tutor was left out", people.Text);
        Assert.Equal(["Tutor", "Ann", "Bob", "Иван Орлов"], people.TextsOf("tbody a"));
    }

    [Fact]
    public async Task A_command_erases_a_person_with_their_work()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Right);

        Assert.Equal(0, (await server.RunAsync("user", "erase", room.Ann.Name, "--yes")).ExitCode);

        Assert.Empty((await room.Tutor.GetAsync($"{room.Url}/submissions")).Rows());
        Assert.Contains(
            "no account",
            (await server.RunAsync("user", "erase", room.Ann.Name, "--yes")).Errors
        );
    }
}
