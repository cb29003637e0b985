using Judge.Core.Accounts;
using Judge.Web.Tests.University.Providers;

namespace Judge.Web.Tests.University;

/// <summary>A classroom, and a platform whose teacher "tina" is its tutor.</summary>
internal sealed class LtiCourse(UniversitySite site) : IAsyncDisposable
{
    public TestPlatform Platform { get; } = new(site.Server.Url);
    public Classroom Room { get; private set; }
    public string StatusUrl => $"{Room.Url}/manage/platform";

    /// <summary>Registers the platform by hand, and links the courses.</summary>
    public static async Task<LtiCourse> OpenAsync(UniversitySite site)
    {
        var course = new LtiCourse(site) { Room = await Classroom.OpenAsync(site.Server) };
        var (platform, tutor) = (course.Platform, course.Room.Tutor);
        await platform.StartAsync();
        await site.ChangeAsync(
            "/admin/lti",
            "platform-",
            ("name", "Test platform"),
            ("issuer", platform.Url),
            ("client_id", TestPlatform.ClientId),
            ("deployments", "1"),
            ("auth_url", $"{platform.Url}/auth"),
            ("token_url", $"{platform.Url}/token"),
            ("keys_url", $"{platform.Url}/keys")
        );
        platform.Add("tina", "Instructor");
        var choice = await tutor.SendAsync(await course.LaunchAsync(tutor, "tina"), "current");
        Assert.Equal(course.Room.Url, (await tutor.SendAsync(choice, "link")).Path);
        return course;
    }

    public async Task<Dictionary<string, string>> FetchTokenAsync(
        Visitor visitor,
        string user,
        string link = "plain"
    ) => (await visitor.GetAsync(Platform.LoginUrl(user, link))).Fields();

    public async Task<Reply> LaunchAsync(Visitor visitor, string user, string link = "plain") =>
        await visitor.PostFormAsync("/lti/launch", await FetchTokenAsync(visitor, user, link));

    /// <summary>Adds a student to the platform, who then opens a link.</summary>
    public async Task<Visitor> EnterAsync(string user, string link = "plain")
    {
        Platform.Add(user);
        var visitor = new Visitor(site.Server);
        Assert.StartsWith(Room.Url, (await LaunchAsync(visitor, user, link)).Path);
        return visitor;
    }

    public Task<User> AccountOfAsync(string user) =>
        site.Server.WithDataAsync(
            (db, _) =>
                db
                    .Identities.Where(identity =>
                        identity.Issuer == $"lti:{Platform.Url}" && identity.Subject == user
                    )
                    .Select(identity => identity.User)
                    .SingleAsync()
        );

    /// <summary>Presses "Update now".</summary>
    public async Task UpdateAsync()
    {
        var page = await Room.Tutor.GetAsync(StatusUrl);
        await Room.Tutor.SendAsync(
            page,
            page.Page.QuerySelector("[name=_handler][value^=sync]").GetAttribute("value")
        );
    }

    public Task UntilShownAsync(string text) =>
        Server.UntilAsync(async () => (await Room.Tutor.GetAsync(StatusUrl)).Text.Contains(text));

    public async ValueTask DisposeAsync()
    {
        // Otherwise Judge would go on calling a port that is no longer the platform's.
        await site.Server.WithDataAsync((db, _) => db.LtiPlatforms.ExecuteDeleteAsync());
        await Platform.DisposeAsync();
    }
}
