using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Written;

/// <summary>Hands in and marks the answers to written exercises.</summary>
internal sealed class AnswerOperations(JudgeDb db)
{
    private const int MaxCommentLength = 10_000;

    /// <summary>Replaces the student's earlier answer, which loses any mark that it had.</summary>
    public Task<Answer> HandInAsync(
        Course course,
        User student,
        Exercise exercise,
        string text,
        DateTimeOffset receivedAt
    ) =>
        db.InTransactionAsync(async () =>
        {
            text = UserText.Require(text, "Your answer", Answer.LongestText);
            var answer = await db.Answers.SingleOrDefaultAsync(known =>
                known.ExerciseId == exercise.Id && known.UserId == student.Id
            );
            if (answer is null)
                answer = db
                    .Answers.Add(new Answer { ExerciseId = exercise.Id, UserId = student.Id })
                    .Entity;
            else
                await db.RequireUnchangedAsync(answer);
            var mark = answer.DescribeMark();
            answer.HandIn(exercise, text, receivedAt);
            if (mark is not null && answer.Marks is null)
                db.Audit(
                    course,
                    student,
                    $"Replaced their answer to {exercise.Title.Isolated()}, which cleared its mark of {mark}."
                );
            return answer;
        });

    /// <param name="points">For each criterion of the exercise's rubric, in its order.</param>
    public Task MarkAsync(
        Actor actor,
        Exercise exercise,
        Answer answer,
        IReadOnlyList<decimal> points,
        string comment
    ) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(answer);
            var task = exercise.Written!;
            if (points.Count != task.Rubric.Count)
                throw new RefusedException("Give points for every criterion of the rubric.");
            var before = answer.DescribeMark();
            answer.Mark(
                task,
                [
                    .. task.Rubric.Select(
                        (criterion, index) =>
                            PointRules.Require(
                                points[index],
                                $"Criterion {index + 1}",
                                criterion.Points
                            )
                    ),
                ],
                UserText.Optional(comment, "The comment", MaxCommentLength) ?? ""
            );
            var subject =
                $"{(await db.Users.FindAsync(answer.UserId))!.UserName} on {exercise.Title.Isolated()}";
            await db.AuditAsync(
                actor,
                before is null
                    ? $"Marked the answer of {subject}: {answer.DescribeMark()}."
                    : $"Changed the mark of {subject} from {before} to {answer.DescribeMark()}."
            );
        });
}
