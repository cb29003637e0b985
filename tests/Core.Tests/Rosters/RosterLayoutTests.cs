using System.Text;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Rosters;
using Judge.Core.Tests.Courses;
using Microsoft.EntityFrameworkCore;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Rosters;

public class RosterLayoutTests
{
    [Theory]
    [InlineData(
        "Prénom,Nom de famille,Adresse de courriel,Numéro d'identification,Groupes\nZoé,Petit,z@example.org,007,TD 1"
    )]
    [InlineData(
        "Nombre,Apellido(s),Dirección de correo,Número de ID,Grupos\nZoé,Petit,z@example.org,007,TD 1"
    )]
    [InlineData("N° étudiant;NOM;Prénom;Courriel;Groupe\n007;Petit;Zoé;z@example.org;TD 1")]
    public void Headings_are_read_in_other_languages(string text) =>
        Assert.Equal(
            [
                new RosterStudent("z@example.org", "Zoé Petit", "z@example.org", "007")
                {
                    Group = "TD 1",
                },
            ],
            Read(text).Students
        );

    [Fact]
    public void A_canvas_gradebook_gives_its_people_and_their_identifiers()
    {
        var roster = Read(
            $"""
Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)
    Points Possible,,,,,10
"Petit, Zoe",51,007,zp,Lab 1 and Lab 2,9
"Student, Test",99,,{new string('a', 40)},Lab 1,
"""
        );
        Assert.Equal(
            [
                new RosterStudent("zp", "Zoe Petit", null, "007")
                {
                    Group = "Lab 1, Lab 2",
                    PlatformId = "51",
                },
            ],
            roster.Students
        );
        Assert.Equal(["Quiz (12)"], roster.IgnoredColumns);
        Assert.Empty(roster.Problems);
    }

    [Theory]
    [InlineData(1250, "Tomáš Přibyl")]
    [InlineData(1250, "Ewa Żółć")]
    [InlineData(1252, "Søren Kjær")]
    public void The_encoding_is_told_from_the_names(int codePage, string name) =>
        Assert.Equal(
            name,
            RosterReader
                .Read(InCodePage(codePage, $"Username;Name\na;{name}"))
                .Students.Single()
                .Name
        );

    [Fact]
    public void A_chosen_layout_reads_a_list_without_headings_in_any_encoding()
    {
        var file = InCodePage(1251, "Иван Иванов;ii;x\nАнна Орлова;ao;y");
        Assert.Equal(3, RosterReader.Read(file).Columns.Count);
        var roster = RosterReader.Read(
            file,
            new RosterLayout(1251, 0, [Column.Name, Column.Username, null])
        );
        Assert.Equal(
            [
                new("ii", "Иван Иванов", null, null),
                new RosterStudent("ao", "Анна Орлова", null, null),
            ],
            roster.Students
        );
    }

    [Fact]
    public void Roles_come_from_their_column_and_an_unknown_one_is_no_student()
    {
        var roster = Read("Username,Role\na,Non-editing teacher\nb,TUTOR\nc,Student\nd,Observer");
        Assert.Equal(
            [Role.Assistant, Role.Tutor, Role.Student],
            roster.Students.Select(student => student.Role)
        );
        Assert.Contains("'Observer' is not known", Assert.Single(roster.Problems));
    }

    [Fact]
    public async Task A_second_list_with_usernames_finds_the_account_by_its_address_and_the_name_stays()
    {
        await using var c = await CreateAsync();
        foreach (
            var text in new[]
            {
                "Name,Email\nZoe Petit,z@example.org",
                "Username,Name,Email,Group\nzp,Zoe Petit,Z@example.org,A",
            }
        )
            await c.Get<MemberOperations>().ImportRosterAsync(c.Actor, Read(text).Students);

        var member = await c
            .Db.Members.Include(known => known.User)
            .SingleAsync(known => known.Email != null);
        Assert.Equal(
            ("z@example.org", "zp", "A"),
            (member.User.UserName, member.RosterLogin, member.Group)
        );
        await RefusesAsync("class list", () =>
            c.Get<AccountOperations>().RenameAsync(member.User, "Zed")
        );
    }

    private static Roster Read(string text) => RosterReader.Read(Encoding.UTF8.GetBytes(text));

    private static byte[] InCodePage(int page, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text);
}
