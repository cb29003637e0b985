using Judge.Core.Jobs;

namespace Judge.Operations.Tests.Queue;

public sealed class GivingWayTests
{
    [Fact]
    public async Task Tests_are_not_made_beside_a_submission_until_somebody_waits_for_them()
    {
        await using var site = await Installation.CreateAsync(slots: 2);
        var student = await site.AddUserAsync("student");
        PausedProgram submission = new(),
            generator = new();
        await site.SubmitAsync(
            student,
            await site.ImportAsync(Installation.LongLimit),
            submission.Source
        );
        await site.StartWorkersAsync();
        var submissionRun = await submission.NextRunAsync();

        var generated = await site.ImportAsync(
            Installation.Generated.With("generators/make.py", generator.Source),
            "generated"
        );
        await Eventually.TrueAsync(
            async () =>
                (
                    await site.ReadAsync(db =>
                        db.Jobs.SingleAsync(job => job.Kind == JobKind.Prepare)
                    )
                )
                    .Progress
                    ?.Step == "Paused for other work",
            "the preparation gives way"
        );
        Assert.Null(generator.FindNewRun());

        var waiting = await site.SubmitAsync(student, generated, Installation.Right);
        await generator.ResumeNextRunAsync();
        await site.UntilJudgedAsync(waiting);
        await PausedProgram.ResumeAsync(submissionRun);
    }
}
