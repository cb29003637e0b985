using Judge.Core.Accounts;
using Judge.Core.Notifications;
using Judge.Core.Storage;

namespace Judge.Core.Courses;

/// <summary>Questions, replies and announcements.</summary>
internal sealed class QuestionOperations(JudgeDb db)
{
    private const int MaxTextLength = 10_000;

    public Task<Question> AskAsync(
        User student,
        Exercise exercise,
        string text,
        DateTimeOffset askedAt
    ) =>
        db.InTransactionAsync(async () =>
        {
            await db.RequireActiveAsync(exercise);
            var question = new Question
            {
                ExerciseId = exercise.Id,
                UserId = student.Id,
                Text = UserText.Require(text, "The question", MaxTextLength),
                AskedAt = askedAt,
            };
            return db.Questions.Add(question).Entity;
        });

    /// <param name="isPublic">Whether the class sees the question and the reply.</param>
    public Task ReplyAsync(Actor actor, Question question, string text, bool isPublic) =>
        db.ChangeAsync(async () =>
        {
            await db.RequireUnchangedAsync(question);
            actor.Course.RequireActive();
            await Reach.RequireAsync(db, actor, question.UserId);
            text = UserText.Require(text, "The reply", MaxTextLength);
            if (text != question.Reply)
            {
                var exercise = (await db.Exercises.FindAsync(question.ExerciseId))!;
                db.Notify(
                    actor,
                    [question.UserId],
                    $"Your question on {exercise.Title.Isolated()} has a reply.",
                    $"problems/{exercise.Slug}/questions"
                );
                (question.Reply, question.ReplierId) = (text, actor.User?.Id);
            }
            if (isPublic == question.IsPublic)
                return;
            question.IsPublic = isPublic;
            await db.AuditAsync(
                actor,
                $"Made {await DescribeAsync(question)} {(isPublic ? "visible to the class" : "private")}."
            );
        });

    /// <summary>Deletes the question and its reply. The audit entry keeps how the question began.</summary>
    public Task RemoveAsync(Actor actor, Question question) =>
        db.ChangeAsync(async () =>
        {
            await db.AuditAsync(
                actor,
                $"Removed {await DescribeAsync(question)}: {Excerpt(question.Text)}"
            );
            db.Questions.Remove(question);
        });

    public Task<Announcement> AnnounceAsync(Actor actor, string text, DateTimeOffset postedAt) =>
        db.InTransactionAsync(async () =>
        {
            var announcement = new Announcement
            {
                CourseId = actor.Course.Id,
                Text = UserText.Require(text, "The announcement", MaxTextLength),
                PostedAt = postedAt,
                AuthorId = actor.User?.Id,
            };
            await db.AuditAsync(actor, $"Announced: {Excerpt(announcement.Text)}");
            return db.Announcements.Add(announcement).Entity;
        });

    public Task RemoveAnnouncementAsync(Actor actor, Announcement announcement) =>
        db.ChangeAsync(() =>
        {
            db.Announcements.Remove(announcement);
            return db.AuditAsync(actor, $"Removed an announcement: {Excerpt(announcement.Text)}");
        });

    private async Task<string> DescribeAsync(Question question)
    {
        var student = await db.Users.FindAsync(question.UserId);
        var exercise = await db.Exercises.FindAsync(question.ExerciseId);
        return $"a question by {student!.UserName} on {exercise!.Title.Isolated()}";
    }

    private static string Excerpt(string text)
    {
        var start = string.Concat(text.EnumerateRunes().Take(200));
        return (start.ReplaceLineEndings(" ") + (start.Length < text.Length ? "…" : "")).Isolated();
    }
}
