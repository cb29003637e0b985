using System.Text.RegularExpressions;
using Judge.Cli.Site;
using Judge.Web.Tests.Authoring;
using Judge.Web.Tests.Lab;
using Judge.Web.Tests.Similarity;

namespace Judge.Web.Tests.Access;

/// <summary>A classroom with something behind every route.</summary>
internal sealed partial class FullClassroom(Classroom room, Dictionary<string, string> values)
{
    public Classroom Room => room;

    public static async Task<FullClassroom> OpenAsync(Server server)
    {
        var room = await Classroom.OpenAsync(server);
        var submission = await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Wrong);
        await room.Ann.PostAsync(
            $"{room.WrittenUrl}/answer",
            "answer",
            ("text", "Because $2$ divides it."),
            ("files/proof.pdf", DemoPdf.Of("A proof."))
        );
        await room.Ann.PostAsync(
            $"{room.ProblemUrl}/questions",
            "ask",
            ("question", "Is $n$ positive?")
        );
        await room.Tutor.PostAsync(
            $"{room.Url}/manage/people/{room.Ann.Id}",
            "groups",
            ("groups", "A")
        );
        await room.Tutor.PostAsync(
            $"{room.Url}/manage/people/{room.Bob.Id}",
            "groups",
            ("groups", "B")
        );
        await room.Tutor.PostAsync(
            $"{room.ProblemUrl}/rubric",
            "rubric",
            ("rubric", "2: Is clear")
        );
        await room.ChangeSheetAsync(sheet => sheet.Apply(sheet.Rules with { TeamSize = 2 }));
        var rejudge = await room.Tutor.PostAsync(submission.Path, "rejudge");
        await room.Tutor.PostAsync(
            $"{room.Url}/manage/new-problem",
            "problem",
            ("title", "Drafted"),
            ("statement", "Say 1."),
            ("time", "1"),
            ("memory", "64"),
            ("reference", "Console.WriteLine(1);"),
            ("subtask", "a"),
            ("a-typed", "0")
        );
        var studied = await room.Ann.SubmitAsync(
            await StudiedProblem.AddAsync(server, room),
            Classroom.Right
        );
        var study = await room.Ann.SettledAsync(
            (await room.Ann.PostAsync(studied.Path, "study-growth")).Path
        );
        var pair = await SimilarityTests.KeepAPairAsync(server, room);
        using var folder = new TemporaryFolder();
        var tests = await File.ReadAllBytesAsync(
            folder.WriteZip("tests.zip", [("1.in", "1"), ("1.out", "2")])
        );
        var pairing = await room.Tutor.PostAsync(
            $"{room.Url}/manage/upload",
            "upload",
            ("package/tests.zip", tests)
        );
        var upload = await LargeUploadTests.QueueAsync(server, room, "lost.zip", zip: null);
        return new FullClassroom(
            room,
            new(StringComparer.OrdinalIgnoreCase)
            {
                ["courseSlug"] = room.Slug,
                ["problemSlug"] = "double",
                ["number"] = "1",
                ["username"] = room.Ann.Name,
                ["file"] = Path.GetFileName(
                    (await room.Ann.GetAsync(room.AnswerUrl))
                        .Page.QuerySelector(".answer-file a")
                        .GetAttribute("href")
                ),
                ["id"] = Path.GetFileName(submission.Path),
                ["userId"] = $"{room.Ann.Id}",
                ["sheet"] = $"{room.Sheet.Id}",
                ["pairing"] = pairing.Path.Split('?')[1],
                ["study"] = Path.GetFileName(study.Path),
                ["upload"] = $"{upload}",
                ["pair"] = $"{pair}",
                ["rejudge"] = Path.GetFileName(rejudge.Path),
            }
        );
    }

    /// <param name="courseSlug">Another course to put in the address, while the other values stay.</param>
    public string UrlOf(Route route, string courseSlug = null)
    {
        var fill = Replace(route.Fill, values).Split('?');
        var own = new Dictionary<string, string>(values, values.Comparer)
        {
            ["courseSlug"] = courseSlug ?? room.Slug,
        };
        foreach (
            var pair in fill[0]
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(text => text.Split('='))
        )
            own[pair[0]] = pair[1];
        return Replace(route.Pattern.Split(' ')[^1], own)
            + (fill is [_, var query] ? $"?{query}" : "");
    }

    private static string Replace(string pattern, Dictionary<string, string> known) =>
        Placeholder().Replace(pattern, match => known[match.Groups[1].Value]);

    [GeneratedRegex(@"\{\**(\w+)[^}]*\}")]
    private static partial Regex Placeholder();
}
