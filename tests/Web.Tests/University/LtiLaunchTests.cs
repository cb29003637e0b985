using System.Text.Json.Nodes;
using Judge.Web.Tests.University.Providers;
using Microsoft.IdentityModel.Tokens;
using Microsoft.Playwright;

namespace Judge.Web.Tests.University;

[Collection(nameof(UniversitySite))]
public class LtiLaunchTests(UniversitySite site)
{
    private Server Server => site.Server;

    [Fact]
    public async Task From_a_frame_a_teacher_adds_a_link_and_a_student_opens_it_in_a_window()
    {
        await using var course = await LtiCourse.OpenAsync(site);
        var platform = course.Platform;
        await using (var teacher = await Server.OpenTabAsync())
        {
            var window = await OpenWindowAsync(
                teacher,
                platform.FrameUrl(platform.LoginUrl("tina", "choose"))
            );
            await window.GetByLabel("Course, sheet or problem").SelectOptionAsync("problem:double");
            await window.GetByRole(AriaRole.Button, new() { Name = "Add the link" }).ClickAsync();
            await Expect(teacher.Page.FrameLocator("iframe").Locator("body"))
                .ToContainTextAsync("Added ");
        }
        Assert.Equal(
            ("problem:double", 10),
            (platform.Columns["1"].Target, platform.Columns["1"].Maximum)
        );

        platform.Add("sam");
        await using var student = await Server.OpenTabAsync();
        var own = await OpenWindowAsync(student, platform.FrameUrl(platform.LoginUrl("sam", "1")));

        await Expect(own).ToHaveURLAsync(Server.Url + course.Room.ProblemUrl);
        await Expect(own.Locator("header.top")).ToContainTextAsync("sam Müller");
        await Expect(own.Locator("header.top")).Not.ToContainTextAsync("Manage");
    }

    [Fact]
    public async Task A_platform_registers_itself_once_and_only_with_an_administrators_consent()
    {
        await using var course = new LtiCourse(site);
        var platform = course.Platform;
        await platform.StartAsync();
        var query =
            $"openid_configuration={platform.Url}/configuration&registration_token={TestPlatform.RegistrationToken}";
        var address = (await site.ChangeAsync("/admin/lti", "invite"))
            .Page.QuerySelector("#secret")
            .GetAttribute("value");
        using var student = await site.SignUpAsync(UniversitySite.NewName("ij"));
        Assert.Contains(
            "needs an administrator",
            (await student.GetAsync($"/lti/register?{query}")).Text
        );
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await student.PostFormAsync($"/lti/register?{query}", [])).Status
        );
        Assert.Contains(
            "Register Judge?",
            (await Server.Admin.GetAsync($"/lti/register?{query}")).Text
        );
        Assert.Null(platform.Registration);

        await using var tab = await Server.OpenTabAsync();
        await tab.Page.GotoAsync(platform.FrameUrl($"{address}&{query}"));
        await tab
            .Page.FrameLocator("iframe")
            .GetByRole(AriaRole.Button, new() { Name = "Register" })
            .ClickAsync();
        await tab.Page.FrameLocator("iframe").Locator("[data-lti-close]:visible").ClickAsync();

        await Expect(tab.Page).ToHaveTitleAsync("org.imsglobal.lti.close");
        Assert.Equal(
            $"{Server.Url}/lti/login",
            (string)platform.Registration["initiate_login_uri"]
        );
        Assert.Contains(
            "has been used",
            (await student.PostFormAsync($"{address}&{query}", [])).Text
        );
        var test =
            $"test-{await Server.WithDataAsync((db, _) => db.LtiPlatforms.Select(known => known.Id).SingleAsync())}";
        Assert.Contains("may use its rosters", (await site.ChangeAsync("/admin/lti", test)).Text);
        platform.IsDown = _ => true;
        Assert.Contains("/token answered 503", (await site.ChangeAsync("/admin/lti", test)).Text);

        using Visitor sam = new(Server),
            tina = new(Server);
        Assert.Contains("not linked", (await course.LaunchAsync(sam, platform.Add("sam").Id)).Text);
        Assert.Contains(
            "not a lecturer in Judge yet",
            (await course.LaunchAsync(tina, platform.Add("tina", "Instructor").Id)).Text
        );
    }

    [Fact]
    public async Task A_token_with_any_fault_is_refused_with_its_reason()
    {
        await using var course = await LtiCourse.OpenAsync(site);
        var (platform, now) = (course.Platform, DateTimeOffset.UtcNow.ToUnixTimeSeconds());
        platform.Add("sam");
        using Visitor visitor = new(Server),
            other = new(Server);
        (string Claim, JsonNode Value, string Reason)[] faults =
        [
            ("iss", "https://other.example", "another issuer"),
            ("aud", "another-tool", "audience"),
            ("aud", new JsonArray("another-tool", TestPlatform.ClientId), "audience"),
            ("azp", "another-tool", "audience"),
            ("nonce", "another", "nonce"),
            ("exp", now - 600, "expired"),
            ("iat", now + 600, "future"),
            ("nbf", now + 600, "future"),
            ("sub", "", "who you are"),
            (TestPlatform.Claim + "deployment_id", "2", "deployment ID “2”"),
            (TestPlatform.Claim + "version", "1.1", "LTI 1.3"),
            (
                TestPlatform.Claim + "message_type",
                "LtiDeepLinkingRequest",
                "Only the course's teachers"
            ),
            (
                TestPlatform.Claim + "roles",
                new JsonArray(
                    "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"
                ),
                "neither a student nor a teacher"
            ),
        ];
        foreach (var (claim, value, reason) in faults)
        {
            platform.Tamper = claims => claims[claim] = value;
            Assert.Contains(reason, (await course.LaunchAsync(visitor, "sam")).Text);
        }
        platform.Tamper = null;

        var fields = await course.FetchTokenAsync(visitor, "sam");
        var unsigned =
            $"{Base64UrlEncoder.Encode("""{"alg":"none"}""")}.{fields["id_token"].Split('.')[1]}.";
        platform.Key = TestPlatform.CreateKey();
        // The platform has changed its key, which is no fault. The token only comes from the wrong browser.
        var fresh = await course.FetchTokenAsync(visitor, "sam");
        Assert.Contains(
            "This sign-in has ended",
            (await other.PostFormAsync("/lti/launch", fresh)).Text
        );
        Assert.Contains("used before", (await visitor.PostFormAsync("/lti/launch", fresh)).Text);
        foreach (var token in new[] { unsigned, "not a token", fields["id_token"] })
            Assert.Contains(
                "signature",
                (
                    await visitor.PostFormAsync("/lti/launch", new(fields) { ["id_token"] = token })
                ).Text
            );
        Assert.Equal(
            (null, null),
            (
                await UniversitySite.UsernameOfAsync(visitor),
                await UniversitySite.UsernameOfAsync(other)
            )
        );
        Assert.Equal(course.Room.Url, (await course.LaunchAsync(visitor, "sam")).Path);
    }

    [Fact]
    public async Task The_roster_is_read_in_pages_and_a_page_that_fails_removes_nobody()
    {
        await using var course = await LtiCourse.OpenAsync(site);
        var (platform, room) = (course.Platform, course.Room);
        async Task<bool> HasAsync(params string[] expected) =>
            (
                await Server.WithDataAsync(
                    (db, _) =>
                        db
                            .Members.Where(member =>
                                member.CourseId == room.Course.Id
                                && member.User.DisplayName.EndsWith("Müller")
                            )
                            .Select(member => new { member.User.DisplayName, member.Role })
                            .ToListAsync()
                )
            )
                .Select(member => $"{member.DisplayName[0]} {member.Role}")
                .Order()
                .SequenceEqual(expected);
        foreach (
            var (user, role) in new[]
            {
                ("a", "Learner"),
                ("b", "Learner"),
                ("c", "Instructor"),
                ("d", "Mentor"),
                ("e", "Learner"),
                ("f", "Instructor#TeachingAssistant"),
            }
        )
            platform.Add(user, role);
        await course.UpdateAsync();
        await Server.UntilAsync(() =>
            HasAsync("a Student", "b Student", "c Tutor", "e Student", "f Assistant")
        );

        platform.People.TryRemove("a", out _);
        platform.Add("c", "Learner");
        platform.IsDown = request => request.Query["from"] == "2";
        await course.UpdateAsync();
        await course.UntilShownAsync("answered 503");
        Assert.True(
            await HasAsync("a Student", "b Student", "c Tutor", "e Student", "f Assistant")
        );

        platform.IsDown = _ => false;
        await course.UpdateAsync();
        await Server.UntilAsync(() =>
            HasAsync("b Student", "c Student", "e Student", "f Assistant")
        );
        Assert.Contains(await room.ReadAuditAsync(), entry =>
            entry.Contains("has left the course on Test platform")
        );
    }

    [Fact]
    public async Task An_archived_course_opens_for_its_members_and_takes_nobody_new()
    {
        await using var course = await LtiCourse.OpenAsync(site);
        using Visitor sam = await course.EnterAsync("sam"),
            late = new(Server);
        await course.Room.ChangeCourseAsync(stored => stored.IsArchived = true);

        Assert.Equal(HttpStatusCode.OK, (await course.LaunchAsync(sam, "sam")).Status);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await course.LaunchAsync(late, course.Platform.Add("late").Id)).Status
        );
    }

    private static async Task<IPage> OpenWindowAsync(Tab tab, string url)
    {
        await tab.Page.GotoAsync(url);
        return await tab.Page.RunAndWaitForPopupAsync(() =>
            tab
                .Page.FrameLocator("iframe")
                .GetByRole(AriaRole.Link, new() { Name = "Open Judge" })
                .ClickAsync()
        );
    }
}
