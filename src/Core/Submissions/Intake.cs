using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Submissions;

/// <summary>A file as it arrived, not yet decoded.</summary>
public sealed record Upload(LanguageInfo Language, byte[] Bytes, string? FileName = null);

/// <summary>Takes code in. When a method returns, the code and its job are durable.</summary>
public sealed class Intake(JudgeDb db, ProblemShelf shelf, JobQueue queue)
{
    public Task<Submission> SubmitAsync(
        User user,
        Exercise exercise,
        Upload upload,
        DateTimeOffset receivedAt
    )
    {
        var (version, text) = Read(exercise, upload);
        return db.InTransactionAsync(async () =>
        {
            var judging = new Judging
            {
                VersionId = version.Id,
                IsCurrent = true,
                Submission = new Submission
                {
                    CourseId = exercise.CourseId,
                    ExerciseId = exercise.Id,
                    UserId = user.Id,
                    ReceivedAt = receivedAt,
                    Language = upload.Language.Id,
                    Revision = await db.NextRevisionAsync(exercise.CourseId),
                    Code = new SubmittedCode { Text = text, FileName = PlainName(upload) },
                },
            };
            await queue.AddAsync(Job.ToGrade(judging, Priority.Submission));
            return judging.Submission;
        });
    }

    /// <param name="input">Null to run on the samples.</param>
    public Task<Trial> TryAsync(User user, Exercise exercise, Upload upload, string? input)
    {
        var (version, text) = Read(exercise, upload);
        if (input is not null && shelf.Open(version).HasUnitTests)
            throw new RefusedException("This problem has unit tests and reads no input. Run the samples instead.");
        if (input?.Length > Trial.LongestInput)
            throw new RefusedException(
                $"Your input is larger than {Trial.LongestInput >> 20} MiB. Try a smaller one."
            );
        return db.InTransactionAsync(async () =>
        {
            // A new trial replaces the student's last on this problem, even one that still waits.
            await db
                .Trials.Where(old => old.UserId == user.Id && old.ExerciseId == exercise.Id)
                .ExecuteDeleteAsync();
            var trial = new Trial
            {
                ExerciseId = exercise.Id,
                VersionId = version.Id,
                UserId = user.Id,
                Language = upload.Language.Id,
                Code = text,
                FileName = PlainName(upload),
                Input = input,
            };
            await queue.AddAsync(Job.ToTry(trial));
            return trial;
        });
    }

    private (ProblemVersion, string) Read(Exercise exercise, Upload upload)
    {
        var version = exercise.Version
            ?? throw new RefusedException(
                exercise.IsWritten
                    ? "This is a written exercise. Answer it on its page."
                    : "This problem has no published version yet. Publish one first."
            );
        var problem = shelf.Open(version);
        if (!problem.Allows(upload.Language))
            throw new RefusedException(
                $"This problem does not take {upload.Language.Name}. Choose another language."
            );
        try
        {
            return (version, SourceText.Decode(upload.Bytes, problem.Limits.CodeBytes));
        }
        catch (SourceRefusedException refusal)
        {
            throw new RefusedException(refusal.Message);
        }
    }

    private static string? PlainName(Upload upload) =>
        Path.GetFileName(upload.FileName) is { Length: > 0 and <= 200 } name
        && !name.Any(char.IsControl)
            ? name
            : null;
}
