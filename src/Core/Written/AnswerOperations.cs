using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Written;

/// <summary>Hands in and marks the answers to written exercises.</summary>
internal sealed class AnswerOperations(JudgeDb db, DataFolder data)
{
    /// <summary>For one student and exercise, with the files that they have replaced.</summary>
    private const int MaxStoredMebibytes = 200;

    /// <summary>Replaces the earlier answer of the student or their team, which loses any mark that it had.</summary>
    /// <param name="files">Null to keep those that the earlier answer has.</param>
    public async Task<Answer> HandInAsync(
        Course course,
        User student,
        Exercise exercise,
        string text,
        DateTimeOffset receivedAt,
        IReadOnlyList<SentFile>? files = null
    )
    {
        course.RequireActive();
        AnswerFile.Check(files ?? []);
        var team = await db.FindTeamAsync(exercise.SheetId, student.Id);
        // A teammate's files are copied, since they go if that person is erased.
        if (
            files is null
            && await db.FindAnswerAsync(exercise.Id, team) is { } shared
            && shared.UserId != student.Id
        )
            files = (await CurrentFilesOf(shared).ToListAsync()).ConvertAll(file => new SentFile(
                file.Name,
                file.Read(data.SharedBlobs)
            ));
        var blobs = (files ?? [])
            .Select(file => data.SharedBlobs.Add(AnswerFile.Salted(file)))
            .ToList();
        try
        {
            return await db.InTransactionAsync(async () =>
            {
                var answer = await ReplaceAsync(
                    new Actor(course, student),
                    exercise,
                    team,
                    text,
                    receivedAt,
                    files
                );
                db.AnswerFiles.AddRange(
                    (files ?? []).Zip(blobs, (file, blob) => AnswerFile.Of(answer, file, blob))
                );
                return answer;
            });
        }
        catch (RefusedException)
        {
            blobs.ForEach(blob => data.SharedBlobs.Delete(blob.Hash));
            throw;
        }
    }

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
            var team = await db.FindTeamAsync(exercise.SheetId, answer.UserId);
            await Reach.RequireAsync(db, actor, team);
            var before = answer.DescribeMark();
            answer.Mark(
                exercise.Written!,
                MarkRules.Require(exercise.Rubric, points),
                UserText.Optional(comment, "The comment", MarkRules.MaxCommentLength) ?? ""
            );
            answer.MarkerId = actor.User?.Id;
            await db.RecordMarkAsync(
                actor,
                exercise,
                team,
                before,
                answer.DescribeMark()!,
                $"problems/{exercise.Slug}/answer"
            );
        });

    private IQueryable<AnswerFile> CurrentFilesOf(Answer answer) =>
        db
            .AnswerFiles.Where(file => file.AnswerId == answer.Id && !file.IsReplaced)
            .OrderBy(file => file.Id);

    private async Task<Answer> ReplaceAsync(
        Actor student,
        Exercise exercise,
        List<int> team,
        string text,
        DateTimeOffset receivedAt,
        IReadOnlyList<SentFile>? files
    )
    {
        var earlier = await db.FindAnswerAsync(exercise.Id, team);
        var hasFiles = files is null
            ? earlier is not null && await CurrentFilesOf(earlier).AnyAsync()
            : files.Count > 0;
        text = hasFiles
            ? UserText.Optional(text, "Your answer", Answer.LongestText) ?? ""
            : UserText.Require(text, "Your answer", Answer.LongestText);
        if (earlier is not null)
        {
            await db.RequireUnchangedAsync(earlier);
            if (earlier.FindLock(exercise, receivedAt) is { } reason)
                throw new RefusedException(reason);
            if (files is null && text == earlier.Text)
                return earlier;
            if (earlier.DescribeMark() is { } mark)
                await db.AuditAsync(
                    student,
                    $"Replaced their answer to {exercise.Title.Isolated()}, which cleared its mark of {mark}."
                );
        }
        var answer = await db.FindAnswerAsync(exercise.Id, [student.User!.Id])
            ?? db.Answers.Add(
                new Answer { ExerciseId = exercise.Id, UserId = student.User.Id }
            ).Entity;
        answer.Replace(text, receivedAt);
        answer.Revision = await db.NextRevisionAsync(student.Course.Id);
        if (files is null)
            return answer;
        if (
            files.Count > 0
            && await db
                .AnswerFiles.Where(file => file.AnswerId == answer.Id)
                .SumAsync(file => file.Length)
                > MaxStoredMebibytes << 20
        )
            throw new RefusedException(
                $"You have sent more than {MaxStoredMebibytes} MiB for this exercise. Hand in text, or ask a tutor."
            );
        (await CurrentFilesOf(answer).ToListAsync()).ForEach(file => file.IsReplaced = true);
        return answer;
    }
}
