using System.IO.Compression;
using System.Net;
using System.Text;
using Judge.Cli.Site;
using Judge.Core.Courses;
using Judge.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Judge.Web.Tests.Journeys;

[Collection(nameof(Server))]
public class TwoTermsJourneyTests(Server server)
{
    [Fact]
    public async Task A_lecturer_and_two_assistants_take_two_groups_and_a_team_through_two_terms()
    {
        var room = await Classroom.OpenAsync(server);
        var (cy, mona, theo) = (
            await room.JoinAsync("Cy"),
            await room.JoinAsync("Mona"),
            await room.JoinAsync("Theo")
        );
        await using var lecturer = await server.OpenAsAsync(
            room.Tutor,
            $"{room.Url}/manage/roster"
        );
        await ImportRosterAsync(
            lecturer,
            $"Kennung;Name;Gruppe;Rolle;Fach\n{room.Ann.Name};Ann;Monday;Student;Maths\n"
                + $"{room.Bob.Name};Bob;Monday;Student;\n"
                + $"{cy.Name};Cy;Thursday;Student;\n{mona.Name};Mona;Monday;Hilfskraft;\n"
                + $"{theo.Name};Theo;Thursday;Hilfskraft;\n"
        );
        await SetRulesAsync(lecturer, room);

        await using var ann = await server.OpenAsAsync(room.Ann, room.Url);
        await FormTeamAndHandInAsync(ann, room);
        await cy.SubmitAsync(room.ProblemUrl, Classroom.Wrong);
        await room.HandInAsync(cy, "It just is.");

        await using var monday = await server.OpenAsAsync(mona, $"{room.WrittenUrl}/marking");
        await MarkTeamAsync(monday, room);
        await using (var thursday = await server.OpenAsAsync(theo, $"{room.WrittenUrl}/marking"))
        {
            await thursday.ShowsAsync("0 of 1 answer marked");
            await thursday.ShowsAsync("It just is.");
            await lecturer.Page.GotoAsync($"{room.WrittenUrl}/marking");
            await lecturer.ShowsAsync("Your colleagues are marking all that is left.");
            await MarkByKeysAsync(thursday, "2");
            await thursday.ShowsAsync("Every answer is marked.");
        }
        await lecturer.PressAsync("Release marks");
        await lecturer.ShowsAsync("Students see each mark as you save it.");
        await AskForAnotherLookAsync(ann, monday, room);

        await lecturer.Page.GotoAsync($"{room.Url}/manage/people");
        await lecturer.CaptureAsync("people");
        Assert.Equal(
            [
                "ID number,Email address,Username,Full name,First sheet",
                $",,{room.Ann.Name},Ann,14",
                $",,{room.Bob.Name},Bob,14",
                $",,{cy.Name},Cy,2",
            ],
            await File.ReadAllLinesAsync(await lecturer.DownloadAsync("For Moodle"))
        );
        await lecturer.ChooseAsync("Group", "Thursday");
        await lecturer.PressAsync("Find");
        await Expect(lecturer.Page.Locator("tbody")).Not.ToContainTextAsync("Bob");
        Assert.Equal(
            [
                "Student,ID,SIS User ID,SIS Login ID,Section,First sheet",
                "Points Possible,,,,,16",
                $"Cy,,,{cy.Name},Thursday,2",
            ],
            await File.ReadAllLinesAsync(await lecturer.DownloadAsync("For Canvas"))
        );

        var courseFile = await StartNextTermAsync(lecturer, room, cy);
        await ann.Page.GotoAsync("/account");
        using (var data = ZipFile.OpenRead(await ann.DownloadAsync("Download all your data")))
            Assert.Contains(data.Entries, entry =>
                entry.FullName.EndsWith(".pdf", StringComparison.Ordinal)
            );
        await EraseAndDeleteAsync(room, courseFile);
    }

    private static async Task ImportRosterAsync(Tab tab, string roster)
    {
        await tab.AttachAsync("Class list", ("class.csv", Encoding.Latin1.GetBytes(roster)));
        await tab.PressAsync("Preview");
        await tab.Page.GetByLabel("Give the roles below").CheckAsync();
        await tab.Page.Locator("summary").ClickAsync();
        await tab.CaptureAsync("roster");
        await tab.PressAsync("Import the ticked rows");
        await tab.ShowsAsync("Assistant", "tbody");
        await tab.ShowsAsync("People and grades", "h1");
    }

    private static async Task SetRulesAsync(Tab tab, Classroom room)
    {
        await tab.FollowAsync("Settings");
        await tab.FillAsync(("Late days", "2"), ("Pass mark", "12"));
        await tab.PressAsync("Save settings");
        await tab.ShowsAsync("saved");
        await tab.Page.GotoAsync(room.SheetUrl);
        await tab.FillAsync(
            ("Students in a team", "2"),
            ("Deadline", $"{DateTime.UtcNow.AddHours(12):yyyy-MM-ddTHH:mm}")
        );
        await tab.PressAsync("Save sheet");
        await tab.ShowsAsync("saved");
        await tab.Page.GotoAsync($"{room.SheetUrl}/teams");
        await tab.CaptureAsync("teams-empty");
        await tab.Page.GotoAsync($"{room.ProblemUrl}/rubric");
        await tab.FillAsync(("Rubric", "2: Clear names\n2: Explains its idea\n-1: Dead code"));
        await tab.PressAsync("Save rubric");
        await tab.ShowsAsync("The rubric is saved.");
        await tab.CaptureAsync("rubric");
        await tab.FollowAsync("Marking");
        await tab.ShowsAsync("Nobody has handed in a program yet.");
        await tab.CaptureAsync("marking-empty");
        await tab.Page.GotoAsync("/notifications");
        await tab.CaptureAsync("news-empty");
    }

    private async Task FormTeamAndHandInAsync(Tab ann, Classroom room)
    {
        await ann.FollowAsync("Form a team");
        await ann.FillAsync(("Invite a student by their username", room.Bob.Name));
        await ann.PressAsync("Invite");
        await ann.ShowsAsync("Invited");
        await using (var bob = await server.OpenAsAsync(room.Bob, room.Url))
        {
            await bob.FollowAsync("News (1)");
            await bob.Page.GetByText("You are invited").ClickAsync();
            await bob.ShowsAsync("invites you");
            await bob.CaptureAsync("team-invited");
            await bob.PressAsync("Accept");
            await bob.ShowsAsync("Leave the team");
            await bob.CaptureAsync("team");
        }
        await room.Bob.SubmitAsync(room.ProblemUrl, "n = int(input())\nm = 0\nprint(2 * n)");
        await ann.Page.GotoAsync(room.Url);
        await ann.PressAsync("Use a late day");
        await ann.ShowsAsync("1 of 2 late days left");
        await ann.ShowsAsync("You need 6 more points");
        await ann.CaptureAsync("sheets");
        var photo = await ann.Page.Locator("#pass-mark").ScreenshotAsync();
        await ann.Page.GotoAsync(room.AnswerUrl);
        await ann.AttachAsync(
            "A PDF or photos",
            ("proof.pdf", DemoPdf.Of("2n = n + n, so 2 divides it.")),
            ("photo.png", photo)
        );
        await ann.PressAsync("Hand in");
        await Expect(ann.Page.Locator(".answer-file img")).ToHaveCountAsync(2);
        await ann.CaptureAsync("answer");
    }

    private static async Task MarkTeamAsync(Tab tab, Classroom room)
    {
        await tab.ShowsAsync("0 of 1 answer marked");
        await Expect(tab.Page.Locator(".answer-file img")).ToHaveCountAsync(2);
        await tab.CaptureAsync("marking-answer");
        await MarkByKeysAsync(tab, "1");
        await tab.ShowsAsync("Every answer is marked.");
        await tab.Page.GotoAsync($"{room.ProblemUrl}/marking");
        await tab
            .Page.Locator(".cm-lineNumbers .cm-gutterElement:visible")
            .GetByText("2")
            .ClickAsync();
        await tab.HoldsAsync("Line", "2");
        await tab.FillAsync(("Comment", "This is never used."));
        await tab.Page.GetByLabel("Save it for all tutors").CheckAsync();
        await tab.PressAsync("Add the comment");
        await tab.ShowsAsync("Line 2");
        await tab.CaptureAsync("marking-code");
        await MarkByKeysAsync(tab, "1", "2", "3");
        await tab.ShowsAsync("1 of 1 program marked");
        await tab.FollowAsync("Manage");
        await tab.ShowsAsync("First sheet");
        await tab.CaptureAsync("assistant");
        await tab.Page.GotoAsync($"{room.SheetUrl}/teams");
        await tab.CaptureAsync("teams");
    }

    private static async Task MarkByKeysAsync(Tab tab, params string[] keys)
    {
        await tab.Page.WaitForLoadStateAsync(LoadState.NetworkIdle);
        foreach (var key in keys.Append("Enter"))
            await tab.Page.Keyboard.PressAsync(key);
    }

    private static async Task AskForAnotherLookAsync(Tab ann, Tab assistant, Classroom room)
    {
        await ann.Page.GotoAsync("/notifications");
        await ann.CaptureAsync("news");
        await ann.Page.GetByText("is released.").First.ClickAsync();
        await ann.ShowsAsync("This is never used.");
        await ann.ShowsAsync("Marked by Mona.");
        await ann.UnfoldAsync("Ask for another look");
        await ann.FillAsync(("What was overlooked?", "It is one harmless line."));
        await ann.CaptureAsync("reviewed");
        await ann.PressAsync("Ask");
        await ann.ShowsAsync("It will be looked at again.");

        await assistant.Page.GotoAsync($"{room.ProblemUrl}/marking");
        await assistant.ShowsAsync("It is one harmless line.");
        await MarkByKeysAsync(assistant, "3");
        await assistant.ShowsAsync("1 of 1 program marked");
        await ann.Page.GotoAsync(room.Url);
        await ann.ShowsAsync("You have reached the pass mark");
    }

    /// <returns>The path of the course's file.</returns>
    private static async Task<string> StartNextTermAsync(Tab tab, Classroom room, Visitor repeater)
    {
        await tab.FollowAsync("Settings");
        await tab.FollowAsync("Copy, archive or delete");
        var file = await tab.DownloadAsync("Download the course");
        await tab.PressAsync("Archive");
        await tab.ShowsAsync("This course is archived.");
        Assert.Contains(
            "archived",
            (await repeater.SendCodeAsync(room.ProblemUrl, Classroom.Right)).Refusal
        );
        await tab.FillAsync(
            ("Title of the new course", "Next term"),
            ("Short name", $"{room.Slug}-next")
        );
        await tab.CaptureAsync("term");
        await tab.PressAsync("Copy the course");
        await tab.ShowsAsync("This is the copy.");

        var next = $"{room.Url}-next";
        Assert.Equal(HttpStatusCode.NotFound, (await repeater.GetAsync(next)).Status);
        await room.Tutor.PostAsync(
            $"{next}/manage/people",
            "add",
            ("username", repeater.Name),
            ("role", Role.Student)
        );
        await repeater.SubmitAsync($"{next}/problems/double", Classroom.Right);
        await tab.Page.GotoAsync($"{next}/problems/double/marking");
        await tab.ShowsAsync("Explains its idea");
        await tab.ShowsAsync("This is never used.");
        await MarkByKeysAsync(tab, "a");
        await tab.ShowsAsync("1 of 1 program marked");
        Assert.Contains(
            $"{repeater.Name},Cy,10",
            (await room.Tutor.GetAsync($"{next}/export/moodle.csv")).Body
        );
        return file;
    }

    private async Task EraseAndDeleteAsync(Classroom room, string courseFile)
    {
        await using var admin = await server.OpenAsAsync(
            server.Admin,
            $"/admin/users/{room.Ann.Id}/erase"
        );
        await admin.FillAsync(($"Type {room.Ann.Name} to confirm", room.Ann.Name));
        await admin.CaptureAsync("erase");
        await admin.PressAsync("Erase");
        await admin.ShowsAsync("The person is erased.");
        Assert.StartsWith("/sign-in", (await room.Ann.GetAsync(room.Url)).Path);
        var grades = (await room.Tutor.GetAsync($"{room.Url}/export/moodle.csv")).Body;
        Assert.Contains($"{room.Bob.Name},Bob,14", grades);
        Assert.DoesNotContain(room.Ann.Name, grades + string.Concat(await room.ReadAuditAsync()));

        await admin.Page.GotoAsync($"{room.Url}/manage/delete");
        await admin.FillAsync(($"Type {room.Slug} to confirm", room.Slug));
        await admin.CaptureAsync("delete");
        await admin.PressAsync("Delete");
        await admin.ShowsAsync("The course is deleted.");
        await admin.Page.GotoAsync("/admin/import-course");
        await admin.AttachAsync(
            "Course file",
            ("course.zip", await File.ReadAllBytesAsync(courseFile))
        );
        await admin.FillAsync(
            ("Title of the new course", "Elsewhere"),
            ("Short name", $"{room.Slug}-file")
        );
        await admin.CaptureAsync("import-course");
        await admin.PressAsync("Import the course");
        await admin.ShowsAsync("The course is imported.");
        await admin.ShowsAsync("First sheet");
    }
}
