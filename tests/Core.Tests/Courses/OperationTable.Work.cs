using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Similarity.Checks;
using Judge.Core.Submissions;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Courses;

internal static partial class OperationTable
{
    private static OperationUse[] Work() =>
        [
            Affects<OverrideOperations>("SetAsync", Override),
            Affects<OverrideOperations>(
                "RemoveAsync",
                (ops, c) => ops.RemoveAsync(c.Actor, c.Written, c.Student, "A mistake"),
                Override
            ),
            Affects<AnswerOperations>("MarkAsync", (ops, c) =>
                ops.MarkAsync(c.Actor, c.Written, c.Answer, [1, 1], "")
            ),
            Affects<AnswerOperations>("HandInAsync", (ops, c) =>
                ops.HandInAsync(c.Course, c.Student, c.Written, "Better.", Now)
            ),
            Leaves<Intake>("SubmitAsync", (_, c) => c.SubmitAsync()),
            Leaves<Intake>("TryAsync", (ops, c) =>
                ops.TryAsync(c.Student, c.Problem, UploadOf("print(1)"), null)
            ),
            Leaves<Rejudger>("StartAsync", RejudgeAsync),
            Leaves<ExplanationOperations>("RequestAsync", async (ops, c) =>
                await ops.RequestAsync((await c.SubmitAsync()).Id)
            ),
            Leaves<ExplanationOperations>(
                "CheckTestsAsync",
                (ops, c) => ops.CheckTestsAsync(c.Problem),
                (_, c) => RejudgeAsync(c.Get<Rejudger>(), c)
            ),
            Affects<ExplanationOperations>(
                "AddTestAsync",
                (ops, c) =>
                    ops.AddTestAsync(
                        c.Actor,
                        c.Problem,
                        new("5\n", "ok\n", "ok\n", "secret/1"),
                        "secret"
                    ),
                (_, c) => c.SubmitAsync()
            ),
            Affects<Rejudger>(
                "ApplyAsync",
                (ops, c) => ops.ApplyAsync(c.Course, c.Tutor, c.Db.Rejudges.Single()),
                RejudgeAsync
            ),
            Leaves<Rejudger>(
                "DiscardAsync",
                (ops, c) => ops.DiscardAsync(c.Course, c.Tutor, c.Db.Rejudges.Single()),
                RejudgeAsync
            ),
        ];

    private static OperationUse[] Questions() =>
        [
            Leaves<QuestionOperations>("AskAsync", Ask),
            Affects<QuestionOperations>("ReplyAsync", PublishReply, Ask),
            Affects<QuestionOperations>(
                "RemoveAsync",
                (ops, c) => ops.RemoveAsync(c.Actor, c.Db.Questions.Single()),
                async (ops, c) =>
                {
                    await Ask(ops, c);
                    await PublishReply(ops, c);
                }
            ),
            Affects<QuestionOperations>("AnnounceAsync", Announce),
            Affects<QuestionOperations>(
                "RemoveAnnouncementAsync",
                (ops, c) => ops.RemoveAnnouncementAsync(c.Actor, c.Db.Announcements.Single()),
                Announce
            ),
        ];

    private static Task Override(OverrideOperations ops, StoredCourse c) =>
        ops.SetAsync(c.Actor, c.Written, c.Student, 4, "Oral exam");

    private static Task Ask(QuestionOperations ops, StoredCourse c) =>
        ops.AskAsync(c.Student, c.Problem, "May I?", Now);

    private static Task PublishReply(QuestionOperations ops, StoredCourse c) =>
        ops.ReplyAsync(c.Actor, c.Db.Questions.Single(), "Yes.", isPublic: true);

    private static Task Announce(QuestionOperations ops, StoredCourse c) =>
        ops.AnnounceAsync(c.Actor, "Welcome.", Now);

    private static OperationUse[] Similarity() =>
        [
            Leaves<SimilarityOperations>("StartAsync", (ops, c) =>
                ops.StartAsync(c.Actor, c.Problem)
            ),
            Leaves<SimilarityOperations>(
                "DecideAsync",
                (ops, c) =>
                    ops.DecideAsync(
                        c.Actor,
                        c.Problem,
                        c.Db.SimilarPairs.Single().Id,
                        PairDecision.Kept,
                        "Ask both."
                    ),
                async (ops, c) =>
                {
                    await ops.StartAsync(c.Actor, c.Problem);
                    c.Db.SimilarPairs.Add(
                        new() { ExerciseId = c.Problem.Id, SecondId = (await c.SubmitAsync()).Id }
                    );
                    await c.Db.SaveChangesAsync();
                }
            ),
        ];

    private static async Task RejudgeAsync(Rejudger ops, StoredCourse c)
    {
        await c.SubmitAsync();
        await ops.StartAsync(c.Course, c.Tutor, "all", c.Db.Submissions);
        await c.Db.Judgings.ExecuteUpdateAsync(set =>
            set.SetProperty(judging => judging.Verdict, Verdict.AC)
        );
    }
}
