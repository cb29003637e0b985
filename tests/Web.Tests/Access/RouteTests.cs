using Hangfire;
using Hangfire.Storage.SQLite;
using Judge.Core;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Access;

[Collection(nameof(Server))]
public class RouteTests(Server server)
{
    [Fact]
    public async Task Every_route_is_known_and_admits_exactly_who_it_should()
    {
        var known = RouteTable
            .All.Select(route => route.Pattern.Split(' ')[^1].ToLowerInvariant())
            .ToHashSet();
        var declared = await ListRoutesAsync();
        Assert.True(
            declared.SetEquals(known),
            $"Unknown: {string.Join(' ', declared.Except(known))}\nGone: {string.Join(' ', known.Except(declared))}"
        );

        var (full, other) = (
            await FullClassroom.OpenAsync(server),
            await Classroom.OpenAsync(server)
        );
        using var stranger = new Visitor(server);
        Dictionary<Who, Visitor> visitors = new()
        {
            [Who.Stranger] = stranger,
            [Who.Owner] = full.Room.Ann,
            [Who.Classmate] = full.Room.Bob,
            [Who.OtherStudent] = other.Ann,
            [Who.OtherTutor] = other.Tutor,
            [Who.Tutor] = full.Room.Tutor,
            [Who.Admin] = server.Admin,
            [Who.Assistant] = await full.Room.JoinAsync("First", Role.Assistant, "A"),
            [Who.OtherAssistant] = await full.Room.JoinAsync("Second", Role.Assistant, "B"),
        };
        foreach (var visitor in visitors.Values.Where(visitor => visitor != stranger))
            await visitor.MakeTokenAsync("write");
        var faults = new List<string>();
        foreach (var route in RouteTable.All)
        {
            foreach (var (who, visitor) in visitors)
            {
                var reply = await VisitAsync(visitor, route, full.UrlOf(route));
                var isRight = route.Allowed.HasFlag(who)
                    ? IsServed(route, reply)
                    : IsTurnedAway(reply);
                var leaks =
                    !Who.Staff.HasFlag(who)
                    && new[]
                    {
                        Classroom.HiddenInput,
                        Classroom.HiddenAnswer,
                        "the reference\n",
                        "The secret is",
                        "The model says",
                    }.Any(reply.Body.Contains);
                leaks |=
                    who == Who.OtherAssistant
                    && new[]
                    {
                        full.Room.Ann.Name,
                        ">Ann<",
                        "\"Ann\"",
                        "divides it",
                        "positive?",
                        "&#x27;seen&#x27;",
                    }.Any(reply.Body.Contains);
                if (!isRight || leaks)
                    faults.Add(
                        $"{who} got {reply.Status} at {reply.Path} for {full.UrlOf(route)}"
                            + (leaks ? ", with a secret in it" : "")
                    );
            }
            // Being a tutor of one's own course must not open another course's numbers.
            if ((route.Pattern + route.Fill).Contains("{id") || route.Pattern.Contains("{userId"))
            {
                var borrowed = full.UrlOf(route, other.Slug);
                if (!IsTurnedAway(await VisitAsync(other.Tutor, route, borrowed)))
                    faults.Add($"The other tutor was served {borrowed}");
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task Every_page_passes_axe_in_light_and_dark_and_fits_a_phone()
    {
        var full = await FullClassroom.OpenAsync(server);
        await using var tab = await server.OpenTabAsync();
        await tab.SignInAsync(server.Admin);
        var barriers = new List<string>();
        foreach (
            var url in RouteTable
                .All.Where(route => route.Allowed != 0 && !route.Pattern.Contains(' '))
                .Select(route => full.UrlOf(route))
        )
        {
            if (!(await server.Admin.GetAsync(url)).Body.Contains("data-theme-switch"))
                continue;
            await tab.Page.GotoAsync(url);
            await Expect(
                    tab.Page.Locator(
                        "[data-source] pre, [data-code]:visible, .main-editor textarea:visible, "
                            + ".math:not(:has(mjx-container))"
                    )
                )
                .ToHaveCountAsync(0);
            // Without transitions, no colour is caught halfway.
            await tab.Page.EmulateMediaAsync(
                new() { ReducedMotion = Microsoft.Playwright.ReducedMotion.Reduce }
            );
            barriers.AddRange(await tab.FindBarriersAsync());
            await tab.PressAsync("Switch between light and dark");
            barriers.AddRange(await tab.FindBarriersAsync("color-contrast", "link-in-text-block"));
            await tab.Page.SetViewportSizeAsync(360, 720);
            if (
                await tab.Page.EvaluateAsync<bool>(
                    "document.documentElement.scrollWidth > innerWidth"
                )
            )
                barriers.Add($"{url} is wider than a phone");
            await tab.Page.SetViewportSizeAsync(1280, 720);
        }
        Assert.True(barriers.Count == 0, string.Join('\n', barriers));
    }

    private static Task<Reply> VisitAsync(Visitor visitor, Route route, string url) =>
        route.Pattern.Split(' ') switch
        {
            ["POST", _] => visitor.PostAsync(url, "", ("file/a.py", "print(1)"u8.ToArray())),
            [var method, _] => visitor.SendJsonAsync(new HttpMethod(method), url, "[]"),
            _ => visitor.GetAsync(url),
        };

    private static bool IsServed(Route route, Reply reply) =>
        reply.Status == route.Status
        && (
            route.Pattern == "/sign-in"
            || !reply.Path.StartsWith("/sign-in", StringComparison.Ordinal)
        );

    private static bool IsTurnedAway(Reply reply) =>
        reply.Status
            is HttpStatusCode.Unauthorized
                or HttpStatusCode.Forbidden
                or HttpStatusCode.NotFound
        || reply.Path.StartsWith("/sign-in?", StringComparison.Ordinal);

    private static async Task<HashSet<string>> ListRoutesAsync()
    {
        using var folder = new TemporaryFolder();
        var data = new DataFolder(folder.Path);
        var builder = WebApplication.CreateSlimBuilder();
        builder.Services.AddStorage(data).AddSite(data, new SiteSettings([], folder.Path));
        using var queue = new SQLiteStorage(folder["queue.db"]);
        builder.Services.AddSingleton<JobStorage>(queue).AddHangfire(_ => { });
        await using var app = builder.Build();
        app.UseSite();
        return
        [
            .. ((IEndpointRouteBuilder)app)
                .DataSources.SelectMany(source => source.Endpoints)
                .OfType<RouteEndpoint>()
                .Select(route => route.RoutePattern.RawText.ToLowerInvariant()),
        ];
    }
}
