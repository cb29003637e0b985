using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Counting;

namespace Judge.Worker.Explaining;

/// <summary>Finds where a program spends its steps on an input that it does not finish.</summary>
internal static class BusyLine
{
    /// <param name="test">One that the program's author may see.</param>
    /// <exception cref="CompileErrorException" />
    public static async Task<Note?> FindAsync(
        Compiler compiler,
        Problem problem,
        ProgramSource source,
        BuiltProgram program,
        TestCase test,
        CancellationToken cancellation
    )
    {
        if (
            await new CountingBuilder(
                compiler,
                problem,
                source,
                program,
                isCached: false
            ).BuildAsync(cancellation)
            is not { } counting
        )
            return null;
        using var runner = new CountingRunner(problem, source, counting);
        if (
            await runner.RunAsync(
                test,
                problem.InputOf(test),
                CountingRunner.TimeToFindBusyLine,
                cancellation
            )
            is not { IsStopped: true } counts
        )
            return null;
        var stop = counts.AsStoppedRun(instance: 0);
        return new Note(
            $"On the input that you can see, the program was stopped after {stop.Steps:N0} steps, "
                + $"and this line had taken {stop.Share:0%} of them. "
                + "Check that its loop or recursion ends.",
            stop.Line,
            source.Files.Paths.Count > 1 ? stop.File : null
        );
    }
}
