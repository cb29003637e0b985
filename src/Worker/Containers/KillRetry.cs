namespace Judge.Worker.Containers;

/// <summary>
/// Repeats work that the machine interrupted by killing a process. A kill ends the container with
/// all its files, so the work must be a whole that starts from a clean state: one build or one test.
/// </summary>
internal static class KillRetry
{
    public const int MaxRuns = 3;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    /// <param name="run">Is told whether an earlier run was killed.</param>
    /// <exception cref="ContainerException">Every run was killed. An enclosing call does not repeat them.</exception>
    public static async Task<T> RunAsync<T>(Func<bool, Task<T>> run, CancellationToken cancellation)
    {
        for (var runs = 1; ; runs++)
        {
            try
            {
                return await run(runs > 1);
            }
            catch (ContainerException kill) when (kill.IsOutsideKill)
            {
                if (runs == MaxRuns)
                    throw new ContainerException(
                        $"{kill.Message} That happened {MaxRuns} times in a row. "
                            + $"Judge may use {MachineMemory.UsableBytes >> 20} MiB here. If memory ran out, "
                            + "give it more, or lower --slots or the problem's memory limit.",
                        kill
                    );
                await Task.Delay(Pause * runs, cancellation);
            }
        }
    }
}
