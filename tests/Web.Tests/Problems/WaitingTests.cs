using System.Text;
using Judge.Core.Jobs;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Core.Submissions;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Problems;

[Collection(nameof(Server))]
public sealed class WaitingTests(Server server)
{
    [Fact]
    public async Task In_a_rush_the_page_shows_the_samples_and_the_wait_and_then_the_verdict()
    {
        var room = await Classroom.OpenAsync(server);
        var slowWorker = Guid.NewGuid();
        var id = await server.WithDataAsync(
            async (db, services) =>
            {
                var submission = await services
                    .GetRequiredService<Intake>()
                    .SubmitAsync(
                        await db.Users.FindAsync(room.Ann.Id),
                        (await Core.Courses.Outline.LoadAsync(db, room.Course.Id)).Find("double"),
                        new Upload(
                            new LanguageInfo("python3", "Python", [".py"], "", TimeSpan.Zero, 0),
                            Encoding.UTF8.GetBytes(Classroom.Right)
                        ),
                        DateTimeOffset.UtcNow
                    );
                // No worker takes a job in this language, so it stays in the queue.
                await db
                    .Jobs.Where(job => job.Judging.SubmissionId == submission.Id)
                    .ExecuteUpdateAsync(set =>
                        set.SetProperty(job => job.Language, "absent")
                            .SetProperty(job => job.AreSamplesRun, true)
                            .SetProperty(
                                job => job.Progress,
                                new JobProgress(
                                    null,
                                    [new("sample/1", Verdict.AC, 9, 9, 9000)],
                                    1,
                                    2
                                )
                            )
                    );
                db.Workers.Add(
                    new WorkerStatus
                    {
                        Id = slowWorker,
                        Name = "slow",
                        Release = "",
                        Slots = 1,
                        Languages = [],
                        SeenAt = DateTimeOffset.UtcNow.AddHours(1),
                        SecondsPerSubmission = 150,
                    }
                );
                return submission.Id;
            }
        );

        await using var tab = await server.OpenAsAsync(room.Ann, $"{room.Url}/submissions/{id}");
        await tab.ShowsAsync(
            "It compiles, and passes 1 of 1 sample. The verdict should take about"
        );
        await tab.CaptureAsync("submission-rush");
        await server.WithDataAsync(
            async (db, _) =>
                await db.Workers.Where(worker => worker.Id == slowWorker).ExecuteDeleteAsync()
                + await db
                    .Jobs.Where(job => job.Judging.SubmissionId == id)
                    .ExecuteUpdateAsync(set => set.SetProperty(job => job.Language, "python3"))
        );
        await tab.ShowsAsync("Accepted", "#verdict");
    }
}
