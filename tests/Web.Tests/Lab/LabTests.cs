using System.Xml.Linq;
using Judge.Core.Studies.Runs;
using Microsoft.Playwright;

namespace Judge.Web.Tests.Lab;

[Collection(nameof(Server))]
public class LabTests(Server server)
{
    /// <summary>Counters are exact, so their fit is the same however busy the machine is.</summary>
    private const string Counting =
        "import sys\nn = int(input())\nprint(2 * n)\nprint(f'#steps: {n ** 3}', file=sys.stderr)";

    [Fact]
    public async Task A_student_starts_a_study_with_one_click_and_sees_its_chart()
    {
        var room = await Classroom.OpenAsync(server);
        var problemUrl = await StudiedProblem.AddAsync(server, room);
        await using var tab = await server.OpenTabAsync();
        await tab.SignInAsync(room.Ann);
        await tab.Page.GotoAsync((await room.Ann.SendCodeAsync(problemUrl, Counting)).Path);

        await tab.PressAsync("Measure: Growth");

        var steps = ChartOf(tab, "Steps");
        await Expect(steps.Locator(".chart-frame [data-mark=dot] > *")).ToHaveCountAsync(4);
        await Expect(ChartOf(tab, "CPU time").Locator(".chart-frame [data-mark=dot] > *"))
            .ToHaveCountAsync(8);
        await Expect(tab.Page.Locator(".series-0 .growth").Last).ToHaveTextAsync("n³");
        await steps
            .Locator(".chart-frame [data-mark=dot] > *")
            .Last.HoverAsync(new() { Force = true });
        await Expect(steps.Locator(".chart-frame")).ToContainTextAsync("262,144");
        await tab.CaptureAsync("study");
        await tab.Page.GetByLabel("reference", new() { Exact = true }).UncheckAsync();
        await Expect(ChartOf(tab, "CPU time").Locator(".chart-frame [data-mark=dot] > *"))
            .ToHaveCountAsync(4);
        await tab.Page.GetByLabel("Logarithmic values").CheckAsync();
        await Expect(steps.Locator("[data-mark='y-axis tick label']"))
            .ToContainTextAsync("101001,000");

        await tab.Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });
        await tab.Page.Locator("summary").First.ClickAsync();
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.PressAsync("Switch between light and dark");
        Assert.Empty(await tab.FindBarriersAsync());

        var svg = await tab.Page.RunAndWaitForDownloadAsync(() =>
            tab.PressAsync("Download SVG: Steps")
        );
        Assert.Matches(
            "studied, Growth: Steps.*n³.*Machine: .*Toolchain: python3",
            XDocument.Load(await svg.PathAsync()).Root.Value
        );

        using var folder = new TemporaryFolder();
        await (
            await tab.Page.RunAndWaitForDownloadAsync(() => tab.FollowAsync("Report"))
        ).SaveAsAsync(folder["report.html"]);
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Page.GotoAsync($"file://{folder["report.html"]}");
        await Expect(steps.Locator(".chart-frame [data-mark=dot] > *")).ToHaveCountAsync(4);
    }

    [Fact]
    public async Task A_tutor_adds_a_study_in_the_editor_and_gets_heat_maps()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenTabAsync();
        await tab.SignInAsync(room.Tutor);
        await tab.Page.GotoAsync($"{room.Url}/manage/new-problem");
        await tab.PasteAsync(
            "Reference solution",
            "Console.WriteLine(2 * int.Parse(Console.ReadLine()));"
        );
        await tab.UnfoldAsync("Limits");
        await tab.UnfoldAsync("Generator");
        await tab.PasteAsync(
            "Generator",
            "Console.WriteLine(int.Parse(args[1]) * int.Parse(args[2]));"
        );
        await tab.FillAsync(
            ("Title", "Areas"),
            ("Time limit in seconds", "2"),
            ("Type tests", "1")
        );
        await tab.UnfoldAsync("Studies");
        await tab.PressAsync("Add a study");
        await tab.FillAsync(
            ("Study title", "<b>Sides</b>"),
            ("Sizes", "a: 1 2\nb: 3"),
            ("Generator arguments", "$a")
        );
        await tab.PressAsync("Save and verify");
        await tab.ShowsAsync("should pass $b to the generator");
        await tab.FillAsync(("Generator arguments", "$a $b"));
        await tab.PressAsync("Save and verify");
        await tab.PressAsync("Publish version 1");
        await tab.ShowsAsync("Version 1 is published.");

        await room.Tutor.SubmitAsync($"{room.Url}/problems/areas", Counting);
        await tab.FollowAsync("Lab");
        await tab.Page.GetByLabel("reference").UncheckAsync();
        await tab.PressAsync("Measure and compare");

        await tab.ShowsAsync("<b>Sides</b>", "h1");
        await Expect(
                tab.Page.Locator(".chart", new() { HasText = "Steps: submission" })
                    .Locator("[data-mark=text] text")
            )
            .ToHaveTextAsync(["27", "216"]);
        Assert.Empty(await tab.FindBarriersAsync());
    }

    [Fact]
    public async Task A_tutor_measures_the_class_and_a_wrong_program_gets_no_curve()
    {
        var room = await Classroom.OpenAsync(server);
        var problemUrl = await StudiedProblem.AddAsync(server, room);
        await room.Ann.SubmitAsync(problemUrl, Classroom.Right);
        await room.Ann.SubmitAsync(problemUrl, Classroom.Wrong);
        await room.Bob.SubmitAsync(problemUrl, "n = int(input()); print(2 * n + (n == 64))");
        var classUrl = $"{problemUrl}/lab/class";

        await room.Tutor.PostAsync(classUrl, "measure");
        await room.Tutor.PostAsync(classUrl, "measure");

        var table = await room.Tutor.SettledAsync(classUrl);
        Assert.Collection(
            table.Rows(),
            row => Assert.Matches(@"^Ann Python 3 .+ 4 \S+ \S+$", row),
            row => Assert.Equal("Bob Python 3 WA 0", row)
        );
        Assert.Equal(
            2,
            await server.WithDataAsync(
                (db, _) => Task.FromResult(db.StudyRuns.Count(run => run.UserId == room.Tutor.Id))
            )
        );
        var bobs = table.Page.QuerySelectorAll("tbody a")[1].GetAttribute("href");
        var page = await room.Tutor.GetAsync(bobs);
        Assert.Contains("Wrong answer at n = 64. So there is no curve.", page.Text);
        Assert.Null(page.Page.QuerySelector("[data-study]"));
        Assert.Equal(HttpStatusCode.NotFound, (await room.Bob.GetAsync(bobs)).Status);
    }

    [Fact]
    public async Task A_student_compares_only_their_own_programs_and_can_cancel_when_over_the_quota()
    {
        var room = await Classroom.OpenAsync(server);
        var problemUrl = await StudiedProblem.AddAsync(server, room);
        var bobs = Path.GetFileName((await room.Bob.SubmitAsync(problemUrl, Classroom.Right)).Path);
        // Sleeps in the study, so that it is still under way below.
        var anns = Path.GetFileName(
            (
                await room.Ann.SubmitAsync(
                    problemUrl,
                    "import time\nn = int(input())\ntime.sleep(4 * (n in (1, 4, 16, 64)))\nprint(2 * n)"
                )
            ).Path
        );
        Task<Reply> StartAsync(string id) =>
            room.Ann.PostAsync(
                $"{problemUrl}/lab?submission={id}",
                "start",
                ($"submission-{id}", "on")
            );

        Assert.StartsWith("Choose at least one submission", (await StartAsync(bobs)).Refusal);
        Reply[] started = [await StartAsync(anns), await StartAsync(anns)];
        Assert.StartsWith(
            $"You have {StudyQueue.MostPending} studies under way",
            (await StartAsync(anns)).Refusal
        );
        await room.Bob.PostAsync(started[0].Path, "cancel");
        Assert.NotNull(
            (await room.Ann.GetAsync(started[0].Path)).Page.QuerySelector("[data-wait]")
        );
        foreach (var study in started)
            Assert.Contains(
                "This study was cancelled.",
                (await room.Ann.PostAsync(study.Path, "cancel")).Text
            );
    }

    [Fact]
    public async Task A_student_sees_their_own_lines_and_only_a_tutor_those_of_the_reference()
    {
        var room = await Classroom.OpenAsync(server);
        var problemUrl = await StudiedProblem.AddAsync(server, room);
        var submission = await room.Ann.SubmitAsync(
            problemUrl,
            "n = int(input())\nfor _ in range(n * n): pass  # <b>\nprint(2 * n)"
        );

        var studyUrl = (await room.Ann.PostAsync(submission.Path, "study-growth")).Path;
        var page = await room.Ann.SettledAsync(studyUrl);

        Assert.Contains("Line 2 runs n² times, 100% of all steps.", page.Text);
        Assert.EndsWith("pass  # <b>", page.Page.QuerySelector(".hot td:last-child")!.TextContent);
        Assert.Single(page.Page.QuerySelectorAll(".profile"));
        Assert.DoesNotContain(
            "right.py",
            page.Page.QuerySelector("[data-study]")!.GetAttribute("data-study")
        );
        Assert.Equal(
            2,
            (await room.Tutor.GetAsync(studyUrl))
                .Page.QuerySelectorAll(".profile .lines + details")
                .Length
        );
    }

    private static ILocator ChartOf(Tab tab, string title) =>
        tab.Page.Locator(
            ".chart",
            new()
            {
                Has = tab.Page.GetByRole(AriaRole.Heading, new() { Name = title, Exact = true }),
            }
        );
}
