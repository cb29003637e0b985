using Judge.Worker.Building;
using Judge.Worker.Containers;

namespace Judge.Worker.Judging;

/// <summary>Runs a program on the caller's streams, for as long as it takes.</summary>
internal static class LiveRun
{
    private static readonly TimeSpan NoLimit = TimeSpan.FromDays(3650);

    /// <summary>Inputs given by hand may be far beyond the problem's limits, so half the machine is allowed.</summary>
    public static async Task<RunOutcome> RunAsync(
        BuiltProgram program,
        Stream input,
        Stream output,
        Stream errors,
        CancellationToken cancellation
    )
    {
        var memoryMiB = (int)(MachineMemory.UsableBytes >> 21);
        using var sandbox = program.CreateSandbox(memoryMiB, mayStartProcesses: false);
        var (inputReader, inputWriter) = Posix.CreatePipe();
        var (outputReader, outputWriter) = Posix.CreatePipe();
        // Not awaited: a terminal may stay open long after the program has ended.
        _ = Task.Run(() => Pipes.FeedAsync(input, inputWriter), CancellationToken.None);
        var copying = Pipes.DrainAsync(outputReader, output.Write);
        Task<RunOutcome> running;
        using (inputReader)
        using (outputWriter)
            running = await sandbox.StartAsync(
                program.Invoke([], memoryMiB, NoLimit, NoLimit, long.MaxValue),
                inputReader,
                outputWriter,
                errors.Write,
                cancellation
            );
        await Task.WhenAll(running, copying);
        cancellation.ThrowIfCancellationRequested();
        return await running;
    }
}
