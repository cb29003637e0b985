using Judge.Core.Results;

namespace Judge.Worker.Tests.Judging;

public sealed class StalledRunTests(TestEngine engine) : IClassFixture<TestEngine>
{
    [Fact]
    public async Task A_program_that_is_held_up_once_until_the_wall_clock_ends_it_is_accepted()
    {
        var program = new PausedProgram();
        var grading = engine.GradeAsync(
            TestEngine.PackageOf(["any"], "time_limit: 1"),
            "python3",
            program.Source
        );

        // The first run is never resumed, so only the wall clock can end it.
        await program.NextRunAsync();
        await program.ResumeNextRunAsync();

        Assert.Equal(Verdict.AC, (await grading).Verdict);
    }
}
