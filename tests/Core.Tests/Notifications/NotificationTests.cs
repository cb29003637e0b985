using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Submissions;
using Judge.Core.Teams;
using Judge.Core.Tests.Courses;
using Microsoft.EntityFrameworkCore;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Notifications;

public class NotificationTests
{
    [Fact]
    public async Task A_student_is_told_of_a_reply_a_run_of_comments_and_an_override()
    {
        await using var c = await CreateAsync();
        var (questions, submission) = (
            c.Get<QuestionOperations>(),
            await c.SubmitJudgedAsync(c.Student)
        );
        await questions.ReplyAsync(
            c.Actor,
            await questions.AskAsync(c.Student, c.Problem, "May I?", Now),
            "Yes.",
            isPublic: false
        );
        foreach (var text in new[] { "Why?", "And this?" })
            await c.Get<Judge.Core.Marking.ReviewOperations>()
                .CommentAsync(c.Actor, c.Problem, submission, null, 1, text, isSaved: false);
        await c.Get<OverrideOperations>().SetAsync(c.Actor, c.Written, c.Student, 1, "Oral exam");

        Assert.Collection(
            await c.NewsAsync(c.Student),
            text => Assert.EndsWith("has a reply.", text),
            text => Assert.EndsWith("has a new comment.", text),
            text => Assert.Contains("Oral exam", text)
        );
        Assert.Empty(await c.NewsAsync(c.Tutor));
    }

    [Fact]
    public async Task A_rejudge_tells_only_the_teams_whose_result_it_changes()
    {
        await using var c = await CreateAsync();
        await c.AllowTeamsAsync();
        var (mate, other, rejudger) = (
            await c.AddMemberAsync("mate"),
            await c.AddMemberAsync("other"),
            c.Get<Rejudger>()
        );
        await c.Get<TeamOperations>().SetAsync(c.Actor, c.Sheet, ["student", "mate"]);
        await c.SubmitJudgedAsync(c.Student, verdict: Verdict.WA);
        await c.SubmitJudgedAsync(other);
        var rejudge = await rejudger.StartAsync(c.Course, c.Tutor, "all", c.Db.Submissions);
        await c.Db.ChangeAsync(() =>
            c
                .Db.Judgings.Where(judging => !judging.IsCurrent)
                .ForEachAsync(judging =>
                    judging.Finish(new GradeResult(Verdict.AC, 100, 100, ""), minimises: false, Now)
                )
        );

        await rejudger.ApplyAsync(c.Course, c.Tutor, rejudge);

        Assert.EndsWith("was judged again: WA (0) → AC (100).", (await c.NewsAsync(mate))[^1]);
        Assert.Empty(await c.NewsAsync(other));
    }
}
