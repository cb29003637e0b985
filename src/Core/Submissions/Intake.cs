using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Submissions;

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
        var (version, code) = Read(exercise, upload);
        return db.InTransactionAsync(async () =>
        {
            await db.RequireActiveAsync(exercise);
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
                    Code = code,
                },
            };
            await queue.AddAsync(Job.ToGrade(judging, Priority.Submission));
            return judging.Submission;
        });
    }

    /// <param name="input">Null to run on the samples.</param>
    public Task<Trial> TryAsync(User user, Exercise exercise, Upload upload, string? input) =>
        TryAsync(user, exercise, upload, input, example: null);

    /// <param name="example">Null for the student's latest on this problem, if they have one.</param>
    internal Task<Trial> TryAsync(
        User user,
        Exercise exercise,
        Upload upload,
        string? input,
        Counterexample? example
    )
    {
        var (version, code) = Read(exercise, upload);
        if (input is not null && shelf.Open(version).HasUnitTests)
            throw new RefusedException(
                "This problem has unit tests and reads no input. Run the samples instead."
            );
        if (input?.Length > Trial.LongestInput)
            throw new RefusedException(
                $"Your input is larger than {Trial.LongestInput >> 20} MiB. Try a smaller one."
            );
        return db.InTransactionAsync(async () =>
        {
            await db.RequireActiveAsync(exercise);
            // A new trial replaces the student's last on this problem, even one that still waits.
            await db
                .Trials.Where(old => old.UserId == user.Id && old.ExerciseId == exercise.Id)
                .ExecuteDeleteAsync();
            example ??= await db.FindLatestCounterexampleAsync(user, exercise);
            var trial = new Trial
            {
                ExerciseId = exercise.Id,
                VersionId = version.Id,
                UserId = user.Id,
                Language = upload.Language.Id,
                Code = code.Text,
                FileName = code.FileName,
                OtherFiles = code.OtherFiles,
                Input = input,
                Counterexample = input is null || input == example?.Input ? example : null,
            };
            await queue.AddAsync(Job.ToTry(trial));
            return trial;
        });
    }

    private (ProblemVersion, SubmittedCode) Read(Exercise exercise, Upload upload)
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
        return (version, upload.Decode(problem));
    }
}
