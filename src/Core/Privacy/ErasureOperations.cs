using System.Linq.Expressions;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Core.Teams;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Privacy;

/// <summary>
/// Erases a person: their account, what they wrote, and their name in what others wrote. Others' grades
/// stay.
/// </summary>
internal sealed class ErasureOperations(JudgeDb db, DataFolder data)
{
    /// <summary>What would go. Kinds with nothing are left out.</summary>
    public async Task<List<(string Kind, int Count)>> PreviewAsync(User user)
    {
        List<(string Kind, int Count)> counts =
        [
            ("Places in courses", await db.Members.CountAsync(member => member.UserId == user.Id)),
            (
                "Submissions",
                await db.Submissions.CountAsync(submission => submission.UserId == user.Id)
            ),
            ("Written answers", await db.Answers.CountAsync(answer => answer.UserId == user.Id)),
            ("Questions", await db.Questions.CountAsync(question => question.UserId == user.Id)),
            ("Replies", await db.Questions.CountAsync(question => question.ReplierId == user.Id)),
            (
                "Comments on code",
                await db.LineComments.CountAsync(comment => comment.AuthorId == user.Id)
            ),
            (
                "Announcements",
                await db.Announcements.CountAsync(posted => posted.AuthorId == user.Id)
            ),
        ];
        return counts.FindAll(count => count.Count > 0);
    }

    /// <param name="admin">Null for a command that is run on the server.</param>
    public async Task EraseAsync(User? admin, User user)
    {
        if (user.Id == admin?.Id)
            throw new RefusedException("You cannot erase yourself. Ask another administrator.");
        if (user.UserName is User.CommandLineName or User.ErasedName)
            throw new RefusedException("This account stands for no person.");
        var blobs = await db.InTransactionAsync(async () =>
        {
            var memberships = await db
                .Members.AsNoTracking()
                .Include(member => member.Course)
                .Where(member => member.UserId == user.Id)
                .ToListAsync();
            var files = await db
                .AnswerFiles.Where(file => file.Answer.UserId == user.Id)
                .Select(file => file.Blob)
                .ToListAsync();
            var mentions = new Mentions(user, memberships);
            // They cannot be searched, and whoever is signing in only has to try again.
            await db.PendingSignIns.ExecuteDeleteAsync();
            await RemoveStudiesAsync(user);
            await LeaveResultsToTeamsAsync(user);
            await RemoveWordsAsync(user, mentions);
            await CleanAuditLogAsync(user, mentions);
            foreach (var member in memberships.Where(member => !member.Course.IsArchived))
                await db.AuditAsync(
                    new Actor(member.Course, admin),
                    "Erased a person who was in the course, with all their work."
                );
            await db.SaveChangesAsync();
            // Everything else that is theirs has a cascading key.
            await db.Users.Where(known => known.Id == user.Id).ExecuteDeleteAsync();
            return files;
        });
        blobs.ForEach(data.SharedBlobs.Delete);
        await db.OverwriteDeletedRowsAsync();
    }

    /// <summary>A study of somebody else's may have measured their program beside another.</summary>
    private async Task RemoveStudiesAsync(User user)
    {
        var own = await db
            .Submissions.Where(submission => submission.UserId == user.Id)
            .Select(submission => submission.Id)
            .ToHashSetAsync();
        var runs = await db
            .StudyRuns.Select(run => new
            {
                run.Id,
                run.SubmissionId,
                run.OtherSubmissionIds,
            })
            .ToListAsync();
        var ids = runs.Where(run =>
                run.OtherSubmissionIds.Append(run.SubmissionId).Any(own.Contains)
            )
            .Select(run => run.Id)
            .ToList();
        await db.StudyRuns.Where(run => EF.Parameter(ids).Contains(run.Id)).ExecuteDeleteAsync();
    }

    /// <summary>What they handed in for a team passes to a teammate, as a bare result without code or text.</summary>
    private async Task LeaveResultsToTeamsAsync(User user)
    {
        foreach (
            var sheet in await db
                .TeamMembers.Where(member => member.UserId == user.Id)
                .Select(member => member.Sheet)
                .ToListAsync()
        )
        {
            var team = await db.FindTeamAsync(sheet.Id, user.Id);
            if (team.Find(id => id != user.Id) is not (> 0 and var heir))
                continue;
            await PassOnSubmissionsAsync(
                db.Submissions.Where(own =>
                    own.UserId == user.Id && own.Exercise.SheetId == sheet.Id
                ),
                heir,
                sheet.CourseId
            );
            foreach (
                var exerciseId in await db
                    .Exercises.Where(exercise => exercise.SheetId == sheet.Id)
                    .Select(exercise => exercise.Id)
                    .ToListAsync()
            )
            {
                if (
                    await db.FindAnswerAsync(exerciseId, team) is { } answer
                    && answer.UserId == user.Id
                )
                    (
                        await db.FindAnswerAsync(exerciseId, [heir])
                        ?? db.Answers.Add(
                            new Answer { ExerciseId = exerciseId, UserId = heir }
                        ).Entity
                    ).Inherit(answer);
            }
        }
        await db.SaveChangesAsync();
    }

    private async Task PassOnSubmissionsAsync(
        IQueryable<Submission> submissions,
        int heir,
        int courseId
    )
    {
        var ids = await submissions.Select(submission => submission.Id).ToListAsync();
        // One that still waits has no result to keep, and no code to get one from.
        await db
            .Submissions.Where(own =>
                ids.Contains(own.Id)
                && db.Judgings.Any(judging =>
                    judging.SubmissionId == own.Id && judging.IsCurrent && judging.Verdict == null
                )
            )
            .ExecuteDeleteAsync();
        await db
            .Judgings.Where(judging => ids.Contains(judging.SubmissionId) && !judging.IsCurrent)
            .ExecuteDeleteAsync();
        await db.Jobs.Where(job => ids.Contains(job.Judging!.SubmissionId)).ExecuteDeleteAsync();
        await db
            .LineComments.Where(comment => ids.Contains(comment.SubmissionId))
            .ExecuteDeleteAsync();
        await db
            .SimilarPairs.Where(pair =>
                ids.Contains(pair.SecondId) || ids.Contains(pair.FirstId ?? 0)
            )
            .ExecuteDeleteAsync();
        await db
            .SubmittedCode.Where(code => ids.Contains(code.SubmissionId))
            .ExecuteUpdateAsync(set =>
                set.SetProperty(code => code.Text, "")
                    .SetProperty(code => code.FileName, (string?)null)
                    .SetProperty(code => code.OtherFiles, (IReadOnlyList<Sources.SourceFile>?)null)
            );
        foreach (
            var old in await db
                .Judgings.Where(judging => ids.Contains(judging.SubmissionId))
                .Select(judging => judging.Detail!)
                .AsNoTracking()
                .ToListAsync()
        )
        {
            var bare = new GradeResult(
                old.Result.Verdict,
                old.Result.Score,
                old.Result.MaxScore,
                "Its author has been erased, and so has the code. The result still counts."
            );
            await db
                .JudgingDetails.Where(detail => detail.JudgingId == old.JudgingId)
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(detail => detail.Result, bare)
                        .SetProperty(detail => detail.Explanation, Explanation.Empty)
                );
        }
        var revision = await db.NextRevisionAsync(courseId);
        await db
            .Submissions.Where(own => ids.Contains(own.Id))
            .ExecuteUpdateAsync(set =>
                set.SetProperty(own => own.UserId, heir).SetProperty(own => own.Revision, revision)
            );
    }

    private async Task RemoveWordsAsync(User user, Mentions mentions)
    {
        async Task CleanAsync<T>(
            IQueryable<T> rows,
            Expression<Func<T, string?>> text,
            Expression<Func<T, bool>>? isTheirs = null
        )
            where T : class
        {
            if (isTheirs is not null)
                await rows.Where(isTheirs)
                    .ExecuteUpdateAsync(set => set.SetProperty(text, User.ErasedName));
            foreach (
                var old in (await rows.Select(text).Distinct().ToListAsync())
                    .OfType<string>()
                    .Where(mentions.AreIn)
            )
            {
                var isSame = Expression.Lambda<Func<T, bool>>(
                    Expression.Equal(text.Body, Expression.Constant(old)),
                    text.Parameters
                );
                await rows.Where(isSame)
                    .ExecuteUpdateAsync(set => set.SetProperty(text, mentions.RemoveFrom(old)));
            }
        }

        await CleanAsync(
            db.Answers.Where(answer => answer.Comment != ""),
            answer => answer.Comment,
            answer => answer.MarkerId == user.Id
        );
        await CleanAsync(
            db.CodeReviews.Where(review => review.Comment != ""),
            review => review.Comment,
            review => review.MarkerId == user.Id
        );
        await CleanAsync(
            db.Questions,
            question => question.Reply,
            question => question.ReplierId == user.Id
        );
        await CleanAsync(db.Overrides, score => score.Reason, score => score.AuthorId == user.Id);
        await CleanAsync(db.SimilarPairs, pair => pair.Note, pair => pair.NoteAuthorId == user.Id);
        await CleanAsync(db.Answers, answer => answer.Text);
        await CleanAsync(db.AnswerFiles, file => file.Name);
        await CleanAsync(db.Questions, question => question.Text);
        await CleanAsync(db.Announcements, posted => posted.Text);
        await CleanAsync(db.LineComments, comment => comment.Text);
        await CleanAsync(db.SavedComments, comment => comment.Text);
        await CleanAsync(db.RegradeRequests, request => request.Text);
        await CleanAsync(db.Notifications, notification => notification.Text);
    }

    private async Task CleanAuditLogAsync(User user, Mentions mentions)
    {
        // A colon ends what an entry says, and starts what it quotes.
        static string WithoutQuote(string line) =>
            line.Split(": ")[0] + (line.Contains(": ") ? "." : "");

        var standIn = await db.FindStandInAsync(User.ErasedName);
        var entries = await db
            .AuditLog.Select(entry => new
            {
                entry.Id,
                entry.ActorId,
                entry.Text,
            })
            .ToListAsync();
        foreach (
            var entry in entries.Where(entry =>
                entry.ActorId == user.Id || mentions.AreIn(entry.Text)
            )
        )
        {
            var text = string.Join(
                '\n',
                entry
                    .Text.Split('\n')
                    .Select(
                        (line, index) =>
                            mentions.RemoveFrom(
                                index == 0 && (entry.ActorId == user.Id || mentions.AreIn(line))
                                    ? WithoutQuote(line)
                                    : line
                            )
                    )
            );
            var actorId = entry.ActorId == user.Id ? standIn.Id : entry.ActorId;
            await db
                .AuditLog.Where(known => known.Id == entry.Id)
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(known => known.Text, text)
                        .SetProperty(known => known.ActorId, actorId)
                );
        }
        await db
            .Rejudges.Where(rejudge => rejudge.AuthorId == user.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(rejudge => rejudge.AuthorId, standIn.Id));
    }
}
