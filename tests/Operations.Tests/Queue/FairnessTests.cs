using Judge.Core.Jobs;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Operations.Tests.Queue;

public sealed class FairnessTests
{
    [Fact]
    public async Task A_first_submission_passes_another_students_fifty_and_a_rejudge_of_a_thousand()
    {
        await using var site = await Installation.CreateAsync();
        var exercise = await site.ImportAsync();
        var (eager, modest) = (await site.AddUserAsync("eager"), await site.AddUserAsync("modest"));
        await site.UseAsync(
            async (IServiceProvider services) =>
            {
                var db = services.GetRequiredService<JudgeDb>();
                db.Judgings.AddRange(
                    Enumerable
                        .Range(0, 1000)
                        .Select(_ => new Judging
                        {
                            VersionId = exercise.VersionId!.Value,
                            IsCurrent = true,
                            Submission = new Submission
                            {
                                CourseId = site.Course.Id,
                                ExerciseId = exercise.Id,
                                UserId = eager.Id,
                                Language = "python3",
                                Code = new SubmittedCode { Text = Installation.Right },
                            },
                        })
                );
                await db.SaveChangesAsync();
                return await services
                    .GetRequiredService<Rejudger>()
                    .StartAsync(site.Course, eager, "all", db.Submissions);
            }
        );
        for (var count = 0; count < 50; count++)
            await site.SubmitAsync(eager, exercise, Installation.Right);
        var first = await site.SubmitAsync(modest, exercise, Installation.Right);
        var job = await site.ReadAsync(db => db.Jobs.SingleAsync(own => own.UserId == modest.Id));

        // The preparation of the problem, and one of the fifty.
        Assert.Equal(2, await site.UseAsync((JobQueue queue) => queue.CountAheadAsync(job)));
        await site.StartWorkersAsync();
        await site.UntilJudgedAsync(first);
        var finished = await site.ReadAsync(db =>
            db.Judgings.Where(judging => judging.FinishedAt != null && judging.RejudgeId == null)
                .OrderBy(judging => judging.FinishedAt)
                .Select(judging => judging.SubmissionId)
                .ToListAsync()
        );
        Assert.Equal(1, finished.IndexOf(first));
    }

    [Fact]
    public async Task A_submission_does_not_wait_for_background_work_that_fills_every_slot()
    {
        await using var site = await Installation.CreateAsync();
        var exercise = await site.ImportAsync();
        await site.StartWorkersAsync();
        await site.UntilIdleAsync();
        var generator = new PausedProgram();
        await site.ImportAsync(
            Installation.Generated.With("generators/make.py", generator.Source),
            "slow"
        );
        await generator.NextRunAsync();

        await site.UntilJudgedAsync(
            await site.SubmitAsync(await site.AddUserAsync("student"), exercise, Installation.Right)
        );
        await site.StopWorkersAsync();

        var given = await site.ReadAsync(db => db.Jobs.SingleAsync());
        Assert.Equal((JobKind.Prepare, null, 0), (given.Kind, given.Lease, given.Attempts));
    }
}
