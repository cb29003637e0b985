using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Studies.Runs;

/// <summary>Starts and cancels studies on the site. The caller has checked who may see the submissions.</summary>
public sealed class StudyQueue(JudgeDb db, ProblemShelf shelf, JobQueue queue)
{
    public const int MostPending = 2;
    public const int MostInADay = 30;

    /// <param name="hasQuota">False for tutors.</param>
    public Task<StudyRun> StartAsync(
        User user,
        bool hasQuota,
        Exercise exercise,
        string studyName,
        IReadOnlyList<Submission> submissions,
        IReadOnlyList<string> examples
    )
    {
        var study = Find(exercise, studyName);
        if (
            submissions.Count == 0
            || submissions.Any(submission => submission.ExerciseId != exercise.Id)
        )
            throw new RefusedException("Choose at least one submission to this problem.");
        if (submissions.Count + examples.Count > Study.MostPrograms)
            throw new RefusedException(
                $"A study compares at most {Study.MostPrograms} programs. Choose fewer."
            );
        if (examples.Except(study.Examples.Keys).FirstOrDefault() is { } unknown)
            throw new RefusedException(
                $"The study “{study.Title}” has no solution called {unknown}. Leave it out."
            );

        return db.InTransactionAsync(async () =>
        {
            if (hasQuota)
                await EnforceQuotaAsync(user);
            var job = JobFor(user, exercise, study, submissions, examples, Priority.Study);
            await queue.HastenAsync(job.VersionId);
            await queue.AddAsync(job);
            return job.StudyRun!;
        });
    }

    /// <summary>Measures each of the submissions alone, when nothing more urgent waits.</summary>
    public async Task StartEachAsync(
        User tutor,
        Exercise exercise,
        string studyName,
        IReadOnlyList<Submission> submissions
    )
    {
        var study = Find(exercise, studyName);
        if (submissions.Count > 0)
            await queue.AddAsync([
                .. submissions.Select(submission =>
                    JobFor(tutor, exercise, study, [submission], [], Priority.ClassStudy)
                ),
            ]);
    }

    /// <summary>
    /// Leaves alone those that have ended meanwhile. A worker notices within seconds that its job is gone.
    /// </summary>
    public Task<int> CancelAsync(params IReadOnlyList<int> runIds) =>
        db.InTransactionAsync(async () =>
        {
            await db.Jobs.Where(job => runIds.Contains(job.StudyRunId!.Value)).ExecuteDeleteAsync();
            foreach (var id in runIds)
                db.Announce(Topic.StudyRun(id));
            return await db
                .StudyRuns.Where(run => runIds.Contains(run.Id) && run.State == StudyState.Pending)
                .ExecuteUpdateAsync(set => set.SetProperty(run => run.State, StudyState.Cancelled));
        });

    /// <summary>How many more studies a student may start, counting the last 24 hours in all courses.</summary>
    public async Task<int> CountLeftAsync(User user)
    {
        var since = db.Time.GetUtcNow().AddDays(-1);
        return Math.Max(
            0,
            MostInADay
                - await db.StudyRuns.CountAsync(run =>
                    run.UserId == user.Id && run.RequestedAt > since
                )
        );
    }

    private Job JobFor(
        User user,
        Exercise exercise,
        Study study,
        IReadOnlyList<Submission> submissions,
        IReadOnlyList<string> examples,
        Priority priority
    ) =>
        new()
        {
            Kind = JobKind.Study,
            Priority = priority,
            UserId = user.Id,
            Language = submissions[0].Language,
            VersionId = exercise.Version!.Id,
            StudyRun = new StudyRun
            {
                VersionId = exercise.Version.Id,
                UserId = user.Id,
                RequestedAt = db.Time.GetUtcNow(),
                Study = study.Name,
                SubmissionId = submissions[0].Id,
                OtherSubmissionIds = [.. submissions.Skip(1).Select(submission => submission.Id)],
                Examples = examples,
            },
        };

    private Study Find(Exercise exercise, string name) =>
        (exercise.Version is { } version ? shelf.Open(version).Recipe.FindStudy(name) : null)
        ?? throw new RefusedException("This problem has no such study any more. Reload the page.");

    private async Task EnforceQuotaAsync(User user)
    {
        // Locks the student's row, so that requests made at once are counted one after another.
        await db
            .Users.Where(row => row.Id == user.Id)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.DisplayName, row => row.DisplayName)
            );
        if (
            await db.StudyRuns.CountAsync(run =>
                run.UserId == user.Id && run.State == StudyState.Pending
            ) >= MostPending
        )
            throw new RefusedException(
                $"You have {MostPending} studies under way. "
                    + "Wait for one to end, or cancel one on its problem's Lab tab."
            );
        if (await CountLeftAsync(user) == 0)
            throw new RefusedException(
                $"You have started {MostInADay} studies in the last 24 hours. "
                    + "Try again later, or use `judge study` on your own machine."
            );
    }
}
