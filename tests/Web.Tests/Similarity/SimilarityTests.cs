using System.Net;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Similarity.Checks;
using Judge.Core.Terms;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Similarity;

[Collection(nameof(Server))]
public class SimilarityTests(Server server)
{
    private static readonly string Original = Sample("original");
    private static readonly string Disguised = Sample("disguised");
    private static readonly string Independent = Sample("independent");

    [Fact]
    public async Task A_tutor_finds_a_copy_reads_it_side_by_side_and_keeps_it_with_a_note()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Bob.SubmitAsync(room.ProblemUrl, Original);
        await room.Ann.SubmitAsync(room.ProblemUrl, $"{Disguised}# <script>alert(1)</script>");
        await (await room.JoinAsync("Cem")).SubmitAsync(room.ProblemUrl, Independent);
        await room.Tutor.SubmitAsync(room.ProblemUrl, Original);
        var grades = (await room.Tutor.GetAsync($"{room.Url}/export/grades.csv")).Body;

        await using var tab = await server.OpenAsAsync(room.Tutor, room.ProblemUrl);
        await tab.FollowAsync("Similarity");
        await tab.PressAsync("Compare submissions");
        await tab.ShowsAsync("3 counted submissions compared");
        await tab.ShowsAsync("2 programs");
        await tab.FollowAsync("Bob and Ann");
        await tab.ShowsAsync("Bob submitted first");
        await tab.ShowsAsync("count += 1", ".matched:first-child .passage-1:has-text('count +=')");
        await tab.ShowsAsync(
            "total = total + 1",
            ".matched:last-child .passage-1:has-text('total + 1')"
        );
        Assert.Empty(await tab.FindBarriersAsync());
        await tab.FillAsync(("Note", "Ask <b>both</b>."));
        await tab.PressAsync("Keep");
        await tab.ShowsAsync("Kept (1)");

        var list = await CompareAsync(room);
        Assert.Equal(
            ["Open (0)", "Kept (1)", "Dismissed (0)"],
            list.TextsOf("[aria-label=Pairs] a")
        );
        Assert.Equal(
            ["90–100% 2", "0–9% 1"],
            list.Rows()
                .Where(row => row.Contains('–') && !row.EndsWith(" 0", StringComparison.Ordinal))
        );
        var file = await room.Tutor.GetAsync($"{UrlOf(room)}/evidence.html");
        Assert.All(
            ["Bob and Ann", "Ask <b>both</b>.", "def best_sum(a):", "<script>alert(1)"],
            text => Assert.Contains(text, file.Text)
        );
        Assert.Empty(file.Page.QuerySelectorAll("script, link, b, [src], a:not([href^='#'])"));
        Assert.Equal(grades, (await room.Tutor.GetAsync($"{room.Url}/export/grades.csv")).Body);
        Assert.DoesNotContain("imilar", (await room.Ann.GetAsync(room.ProblemUrl)).Text);
    }

    [Fact]
    public async Task A_dismissal_outlasts_the_next_run_and_new_code_is_shown_with_it()
    {
        var room = await OpenWithCopyAsync();
        await room.ChangeSheetAsync(sheet => sheet.Counting = Counting.Last);
        var pair = LinkOf(await CompareAsync(room));
        await room.Tutor.PostAsync(
            pair,
            "decide",
            ("decision", "Dismissed"),
            ("note", "From the lecture.")
        );
        var again = await CompareAsync(room);
        Assert.Empty(PairsOf(again));
        Assert.DoesNotContain("Clusters", again.Text);

        await room.Ann.SubmitAsync(room.ProblemUrl, Original);
        Assert.Contains("Submitted since: 1.", (await room.Tutor.GetAsync(UrlOf(room))).Text);
        var changed = await CompareAsync(room);
        Assert.Equal(["100% Bob and Ann Changed since its review"], PairsOf(changed));
        Assert.Contains("From the lecture.", (await room.Tutor.GetAsync(LinkOf(changed))).Text);
        Assert.Contains("from an earlier comparison", (await room.Tutor.GetAsync(pair)).Text);
    }

    [Fact]
    public async Task Copies_of_the_problems_solution_form_a_cluster_and_its_starter_does_not_count()
    {
        var room = await Classroom.OpenAsync(server);
        var package = Classroom
            .Package.With("submissions/wrong_answer/long.py", Original)
            .With("starter/solution.py", Independent);
        await server.WithDataAsync(
            (_, services) =>
                services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(room.Course, "double", package.Read())
        );
        await room.Ann.SubmitAsync(room.ProblemUrl, Disguised);
        await room.Bob.SubmitAsync(room.ProblemUrl, Original);
        await (await room.JoinAsync("Cem")).SubmitAsync(room.ProblemUrl, Independent);
        await (await room.JoinAsync("Dee")).SubmitAsync(room.ProblemUrl, Independent);

        var list = await CompareAsync(room);
        Assert.Equal("100% The problem's solution and Bob", PairsOf(list)[0]);
        Assert.Equal("100% Cem and Dee Too short to tell", PairsOf(list)[^1]);
        Assert.Equal(
            ["3 programs The problem's solution, Ann, Bob 100%"],
            list.Rows().Where(row => row.Contains("programs"))
        );
        Assert.Contains(
            "The solution wrong_answer/long.py",
            (await room.Tutor.GetAsync(LinkOf(list))).Text
        );
    }

    [Fact]
    public async Task A_second_tab_does_not_overwrite_a_note_and_a_long_note_is_refused()
    {
        var room = await OpenWithCopyAsync();
        var page = await room.Tutor.GetAsync(LinkOf(await CompareAsync(room)));
        var tooLong = await room.Tutor.SendAsync(
            page,
            "decide",
            ("decision", "Kept"),
            ("note", new string('x', 4001))
        );
        Assert.Contains("Shorten it", tooLong.Refusal);
        await room.Tutor.SendAsync(page, "decide", ("decision", "Kept"), ("note", "First."));
        var second = await room.Tutor.SendAsync(
            page,
            "decide",
            ("decision", "Dismissed"),
            ("note", "Second.")
        );
        Assert.Contains("changed while you had it open", second.Refusal);
    }

    [Fact]
    public async Task A_comparison_that_a_restart_cut_short_is_finished_afterwards()
    {
        var room = await OpenWithCopyAsync();
        await server.WithDataAsync(
            async (db, _) =>
            {
                var exercise = await db.Exercises.SingleAsync(known =>
                    known.CourseId == room.Course.Id && known.Slug == "double"
                );
                return db.SimilarityChecks.Add(
                    new SimilarityCheck { ExerciseId = exercise.Id, Progress = 40 }
                );
            }
        );
        await server.RestartAsync();
        Assert.EndsWith(
            "Bob and Ann",
            Assert.Single(PairsOf(await room.Tutor.SettledAsync(UrlOf(room))))
        );
    }

    [Fact]
    public async Task An_earlier_term_shows_only_to_those_who_teach_both_and_a_repeater_is_not_paired_with_herself()
    {
        var room = await OpenWithCopyAsync();
        var successor = await room.JoinAsync("Successor", Role.Assistant);
        var next = await server.WithDataAsync(
            async (db, services) =>
            {
                var actor = new Actor(
                    await db.Courses.FindAsync(room.Course.Id),
                    await db.Users.FindAsync(room.Tutor.Id)
                );
                var copy = await services
                    .GetRequiredService<TermOperations>()
                    .CopyAsync(actor, new NewTerm("Next", $"{room.Slug}-next", 0));
                await db.JoinAsync(copy, await db.Users.FindAsync(successor.Id), Role.Tutor);
                await db.JoinAsync(copy, await db.Users.FindAsync(room.Ann.Id), Role.Student);
                return $"/courses/{copy.Slug}/problems/double";
            }
        );
        await room.Ann.SubmitAsync(next, Original);

        var list = await CompareAsync(room.Tutor, $"{next}/similarity");
        Assert.Equal(["100% Bob (Test course) and Ann"], PairsOf(list));
        var pair = LinkOf(list);
        await room.Tutor.PostAsync(pair, "decide", ("decision", "Kept"));
        Assert.Contains(
            "Bob",
            (await room.Tutor.GetAsync($"{next}/similarity/evidence.html")).Text
        );

        Assert.DoesNotContain(
            "Bob",
            (await successor.GetAsync($"{next}/similarity?show=Kept")).Text
        );
        foreach (
            var url in new[] { pair, $"{pair}/evidence.html", $"{next}/similarity/evidence.html" }
        )
            Assert.Equal(HttpStatusCode.NotFound, (await successor.GetAsync(url)).Status);
        Assert.Single(PairsOf(await CompareAsync(room)));
    }

    /// <summary>For tests that need something behind the routes, and know of no further submissions.</summary>
    internal static async Task<int> KeepAPairAsync(Server server, Classroom room)
    {
        await CompareAsync(room);
        return await server.WithDataAsync(
            async (db, _) =>
            {
                var submission = await db
                    .Submissions.Include(known => known.Exercise)
                    .FirstAsync(known =>
                        known.CourseId == room.Course.Id && known.Exercise.Slug == "double"
                    );
                await db
                    .SimilarPairs.Where(pair => pair.SecondId == submission.Id)
                    .ExecuteDeleteAsync();
                var kept = new SimilarPair
                {
                    ExerciseId = submission.ExerciseId,
                    SolutionName = "accepted/right.py",
                    SolutionVersionId = submission.Exercise.VersionId,
                    SecondId = submission.Id,
                    Passages = [new([0], [1], IsCommon: false)],
                    Decision = PairDecision.Kept,
                };
                db.SimilarPairs.Add(kept);
                await db.SaveChangesAsync();
                return kept.Id;
            }
        );
    }

    private static string Sample(string kind) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Programs", kind, "solution.py"));

    private static string UrlOf(Classroom room) => $"{room.ProblemUrl}/similarity";

    private static Task<Reply> CompareAsync(Classroom room) =>
        CompareAsync(room.Tutor, UrlOf(room));

    private static async Task<Reply> CompareAsync(Visitor tutor, string url)
    {
        Assert.Equal(HttpStatusCode.OK, (await tutor.PostAsync(url, "compare")).Status);
        var page = await tutor.SettledAsync(url);
        Assert.DoesNotContain("comparison failed", page.Text);
        return page;
    }

    private static List<string> PairsOf(Reply list) =>
        list.Rows().FindAll(row => row.Contains(" and "));

    private static string LinkOf(Reply list) =>
        list.Page.QuerySelector("[aria-label='Similar pairs'] a").GetAttribute("href");

    private async Task<Classroom> OpenWithCopyAsync()
    {
        var room = await Classroom.OpenAsync(server);
        await room.Bob.SubmitAsync(room.ProblemUrl, Original);
        await room.Ann.SubmitAsync(room.ProblemUrl, Disguised);
        return room;
    }
}
