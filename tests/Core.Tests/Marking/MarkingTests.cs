using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Tests.Courses;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Marking;

public class MarkingTests
{
    private static readonly SentFile Pdf = new("proof.pdf", "%PDF-1.4 a proof"u8.ToArray());

    [Theory]
    [InlineData(Verdict.AC, 4, 0, 10)]
    [InlineData(Verdict.AC, 3, -2, 7)]
    [InlineData(Verdict.WA, 4, 0, 4)]
    [InlineData(Verdict.WA, 0, -2, 0)]
    public async Task A_rubric_takes_its_points_from_the_tests_and_shows_once_released(
        Verdict verdict,
        int given,
        int deducted,
        int total
    )
    {
        await using var c = await CreateAsync();
        await c.AllowTeamsAsync();
        var reviews = c.Get<ReviewOperations>();
        await reviews.SetRubricAsync(
            c.Actor,
            c.Problem,
            RubricText.Read("4: Clear\n-2: Global state", [], allowsDeductions: true)
        );
        var submission = await c.SubmitJudgedAsync(c.Student, verdict: verdict);
        await reviews.CommentAsync(
            c.Actor,
            c.Problem,
            submission,
            null,
            1,
            "Name it.",
            isSaved: false
        );
        await reviews.MarkAsync(c.Actor, c.Problem, submission, [given, deducted], "");

        Assert.Equal(total, await c.PointsAsync(c.Student, c.Problem));
        Assert.Equal(
            verdict == Verdict.AC ? 6 : 0,
            await c.PointsAsync(c.Student, c.Problem, Audience.Owner)
        );
        Assert.Empty(await c.NewsAsync(c.Student));
        await c.Get<SheetOperations>().ReleaseMarksAsync(c.Actor, c.Sheet);
        Assert.Equal(total, await c.PointsAsync(c.Student, c.Problem, Audience.Owner));
        Assert.Equal(
            2,
            (await c.NewsAsync(c.Student)).Count(text =>
                text.EndsWith("is released.", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public async Task An_assistant_marks_and_extends_only_for_their_groups()
    {
        await using var c = await CreateAsync();
        var assistant = c.As(await c.AddMemberAsync("helper", Role.Assistant, "Monday; Friday"));
        Task MarkAsync() =>
            c.Get<AnswerOperations>().MarkAsync(assistant, c.Written, c.Answer, [1, 1], "");
        Task ExtendAsync() =>
            c.Get<SheetOperations>()
                .ExtendAsync(assistant, c.Sheet, c.Student, Deadline.AddDays(1));

        await c.Get<MemberOperations>().SetGroupsAsync(c.Actor, c.Student, "Tuesday");
        await RefusesAsync("none of your groups", MarkAsync);
        await RefusesAsync("none of your groups", ExtendAsync);
        await c.Get<MemberOperations>().SetGroupsAsync(c.Actor, c.Student, "friday");
        await MarkAsync();
        await ExtendAsync();
        Assert.Equal(
            assistant.User!.Id,
            await c.Db.Answers.Select(answer => answer.MarkerId).SingleAsync()
        );
    }

    [Fact]
    public async Task Two_markers_are_never_handed_the_same_work()
    {
        await using var c = await CreateAsync();
        var (second, third, marking) = (
            c.As(await c.AddMemberAsync("second", Role.Tutor)),
            c.As(await c.AddMemberAsync("third", Role.Tutor)),
            c.Get<MarkingOperations>()
        );
        WorkToMark[] queue = [new([c.Student.Id], null, false), new([c.Outsider.Id], null, false)];

        Assert.Same(queue[0], await marking.ClaimAsync(c.Actor, c.Written, queue));
        Assert.Same(queue[1], await marking.ClaimAsync(second, c.Written, queue));
        Assert.Same(queue[0], await marking.ClaimAsync(c.Actor, c.Written, queue));
        Assert.Null(await marking.ClaimAsync(third, c.Written, queue));
        await c.Db.MarkingClaims.ExecuteUpdateAsync(set =>
            set.SetProperty(claim => claim.EndsAt, Now)
        );
        Assert.Same(queue[0], await marking.ClaimAsync(third, c.Written, queue));
    }

    [Fact]
    public async Task A_released_mark_can_be_questioned_once()
    {
        await using var c = await CreateAsync();
        Task AskAsync() =>
            c.Get<MarkingOperations>()
                .RequestRegradeAsync(c.As(c.Student), c.Written, "It is brief.");
        await RefusesAsync("no mark", AskAsync);
        await c.Get<SheetOperations>().ReleaseMarksAsync(c.Actor, c.Sheet);
        await AskAsync();
        await c.Get<AnswerOperations>().MarkAsync(c.Actor, c.Written, c.Answer, [2, 1], "");

        Assert.EndsWith(
            "was looked at again, and is now 3 of 3.",
            (await c.NewsAsync(c.Student))[^1]
        );
        await RefusesAsync("asked once already", AskAsync);
    }

    [Fact]
    public async Task An_answers_files_are_told_by_their_content_and_kept_when_the_text_changes()
    {
        await using var c = await CreateAsync();
        Task HandInAsync(string text, params SentFile[]? files) =>
            c.Get<AnswerOperations>().HandInAsync(c.Course, c.Student, c.Written, text, Now, files);
        await HandInAsync("", Pdf with { Path = "proof.png" });
        await HandInAsync("See the file.", null);

        await RefusesAsync("is not a PDF", () =>
            HandInAsync("", new SentFile("page.pdf", "<html><script>"u8.ToArray()))
        );
        await RefusesAsync("10 files", () => HandInAsync("", [.. Enumerable.Repeat(Pdf, 11)]));
        await RefusesAsync("20 MiB", () =>
            HandInAsync("", Pdf with { Bytes = [.. Pdf.Bytes, .. new byte[20 << 20]] })
        );
        var kept = await c.Db.AnswerFiles.SingleAsync(file => !file.IsReplaced);
        Assert.Equal(AnswerFile.PdfType, kept.ContentType);
        Assert.Equal(Pdf.Bytes, kept.Read(c.Get<DataFolder>().SharedBlobs));
    }
}
