using Judge.Core.Mail;
using Judge.Web.Tests.University.Providers;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.University;

[Collection(nameof(UniversitySite))]
public class MailTests(UniversitySite site)
{
    private Server Server => site.Server;

    [Fact]
    public async Task An_invitation_waits_out_an_outage_arrives_once_and_leads_into_the_course()
    {
        var (room, name) = (await Classroom.OpenAsync(Server), UniversitySite.NewName("ef"));
        var (people, address) = ($"{room.Url}/manage/people", $"{name}@example.edu");
        await site.UseMailAsync();
        await UniversitySite.ImportAsync(
            room,
            (name, address),
            ($"{name}b", "nobody@example.edu"),
            ($"{name}c", null)
        );

        site.Mail.Stop();
        try
        {
            Assert.Contains(
                "2 invitations are on their way",
                (await room.Tutor.PostAsync(people, "invite")).Text
            );
            Assert.Contains("0 invitations", (await room.Tutor.PostAsync(people, "invite")).Text);
            await Server.UntilAsync(async () =>
                (await room.Tutor.GetAsync(people)).Text.Contains("nothing listens there")
            );
        }
        finally
        {
            await site.Mail.StartAsync();
        }

        var link = MailServer.LinkIn(
            await site.Mail.AwaitAsync(address, "Your invitation to Test course")
        );
        await Server.UntilAsync(async () =>
            (await room.Tutor.GetAsync(people)).Text.Contains("No such mailbox")
        );
        Assert.Single(site.Mail.To(address));
        using var student = new Visitor(Server);
        Assert.Equal(
            room.Url,
            (await student.PostAsync(link, "password", ("password", Visitor.Password))).Path
        );
        Assert.Contains($"It goes to {address}.", (await student.GetAsync("/account/mail")).Text);
    }

    [Fact]
    public async Task A_forgotten_password_is_mailed_only_to_an_address_that_its_owner_has_confirmed()
    {
        var (room, address) = (
            await Classroom.OpenAsync(Server),
            $"{UniversitySite.NewName("gh")}@example.edu"
        );
        await site.UseMailAsync();
        // A tutor writes their own address beside an administrator's name.
        await UniversitySite.ImportAsync(room, ("admin", $"tutor-{address}"));
        using var stranger = new Visitor(Server);
        Task<Reply> AskAsync(string who) =>
            stranger.PostAsync("/forgotten-password", "forgotten", ("who", who));

        await room.Ann.PostAsync("/account/mail", "address", ("address", address));
        Assert.Equal((await AskAsync("no-such-name")).Text, (await AskAsync("admin")).Text);
        await AskAsync(room.Ann.Name);
        Assert.False(
            await Server.WithDataAsync(
                (db, _) =>
                    db.Mails.AnyAsync(mail =>
                        mail.Address.EndsWith(address) && mail.Kind == MailKind.ForgottenPassword
                    )
            )
        );
        var confirmation = MailServer.LinkIn(await site.Mail.AwaitAsync(address, "Confirm"));
        Assert.Contains(
            "another account",
            (await room.Bob.PostAsync(confirmation, "confirm")).Refusal
        );
        await room.Ann.PostAsync(confirmation, "confirm");
        await AskAsync(address.ToUpperInvariant());

        var link = MailServer.LinkIn(await site.Mail.AwaitAsync(address, "Your password"));
        await stranger.PostAsync(link, "password", ("password", "a new long password"));
        Assert.Equal(room.Ann.Name, await UniversitySite.UsernameOfAsync(stranger));
        Assert.Contains("no longer works", (await stranger.GetAsync(link)).Text);
    }

    [Fact]
    public async Task A_reminder_goes_once_to_those_who_want_it_and_whose_own_deadline_is_near()
    {
        var room = await Classroom.OpenAsync(Server);
        var extended = await room.JoinAsync("Cem");
        Visitor[] students = [room.Ann, room.Bob, extended];
        await UniversitySite.ImportAsync(
            room,
            [.. students.Select(student => (student.Name, $"{student.Name}@example.edu"))]
        );
        await site.UseMailAsync();
        Assert.Contains(
            "is saved",
            (await room.Bob.PostAsync("/account/mail", "wishes", ("notices", "on"))).Text
        );
        await room.HandInAsync(room.Ann, "It is twice something.");
        await room.ChangeSheetAsync(sheet =>
        {
            sheet.Deadline = DateTimeOffset.UtcNow.AddHours(5);
            sheet.Extend(extended.Id, DateTimeOffset.UtcNow.AddDays(3));
        });

        await site.UseMailAsync();
        var reminder = await site.Mail.AwaitAsync(
            $"{room.Ann.Name}@example.edu",
            "First sheet is due soon"
        );

        Assert.Single(reminder.TextBody.Split('\n'), line =>
            line.StartsWith("- ", StringComparison.Ordinal)
        );
        Assert.DoesNotContain("- Why", reminder.TextBody);
        Assert.Equal(
            [room.Ann.Id],
            await Server.WithDataAsync(
                async (db, services) =>
                {
                    await services.GetRequiredService<MailPlanner>().PlanAsync();
                    return await db
                        .Mails.Where(mail =>
                            mail.CourseId == room.Course.Id && mail.Kind == MailKind.Reminder
                        )
                        .Select(mail => mail.UserId)
                        .ToListAsync();
                }
            )
        );
    }

    [Fact]
    public async Task Unread_notices_are_mailed_together_once_and_only_to_those_who_want_them()
    {
        var room = await Classroom.OpenAsync(Server);
        Visitor[] students = [room.Ann, room.Bob];
        var address = $"{room.Ann.Name}@example.edu";
        await UniversitySite.ImportAsync(
            room,
            [.. students.Select(student => (student.Name, $"{student.Name}@example.edu"))]
        );
        await site.UseMailAsync();
        await room.Bob.PostAsync("/account/mail", "wishes", ("reminders", "on"));
        async Task OverrideAsync(params string[] problems)
        {
            foreach (var student in students)
            foreach (var problem in problems)
                await room.Tutor.PostAsync(
                    $"{room.Url}/manage/people/{student.Id}",
                    "override",
                    ("problem", problem),
                    ("points", problems.Length),
                    ("reason", "A test")
                );
            var earlier = DateTimeOffset.UtcNow.AddMinutes(-5);
            await Server.WithDataAsync(
                (db, _) =>
                    db
                        .Notifications.Where(notice => notice.CourseId == room.Course.Id)
                        .ExecuteUpdateAsync(set => set.SetProperty(notice => notice.At, earlier))
            );
            await site.UseMailAsync();
        }

        await OverrideAsync("double", "why");
        var both = await site.Mail.AwaitAsync(address, "Test course: 2 notices");
        await OverrideAsync("double");
        var last = await site.Mail.AwaitAsync(address, "Test course: a notice");

        Assert.Equal((true, false), (both.TextBody.Contains("Why"), last.TextBody.Contains("Why")));
        Assert.Equal(HttpStatusCode.OK, (await room.Ann.GetAsync(MailServer.LinkIn(last))).Status);
        Assert.Equal(
            (2, 0),
            (site.Mail.To(address).Count, site.Mail.To($"{room.Bob.Name}@example.edu").Count)
        );
    }

    [Theory]
    [InlineData(MailServer.Password, "starttls", "The server has taken the mail")]
    [InlineData("a wrong one", "starttls", "refused the username or the password")]
    [InlineData(MailServer.Password, "tls", "No encrypted connection")]
    [InlineData(MailServer.Password, "none", "takes no password here")]
    public async Task The_test_names_the_cause(string password, string security, string expected)
    {
        await site.UseMailAsync(password, security);

        Assert.Contains(
            expected,
            (await site.ChangeAsync("/admin/mail", "test", ("to", "admin@example.edu"))).Text
        );
    }
}
