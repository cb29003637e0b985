using System.Diagnostics;

namespace Judge.Tests;

/// <summary>
/// A Python program that pauses until the test lets it go on, so that no test depends on how long
/// something takes. While it waits it carries a unique process name, by which the test finds it.
/// </summary>
internal sealed class PausedProgram
{
    private readonly string _name = $"p{Guid.NewGuid():N}"[..15];
    private readonly HashSet<int> _seen = [];

    /// <summary>Statements that pause. They may start a longer program.</summary>
    public string Pause =>
        $$"""
            import ctypes, signal
            signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGUSR1})
            ctypes.CDLL(None).prctl(15, b"{{_name}}")
            signal.sigwait({signal.SIGUSR1})

            """;

    /// <summary>Pauses, and then prints "ok".</summary>
    public string Source => $"{Pause}print('ok')";

    /// <summary>How many runs <see cref="NextRunAsync"/> has found.</summary>
    public int Runs => _seen.Count;

    public static async Task SignalAsync(int process, string signal)
    {
        using var kill = Process.Start("kill", ["-s", signal, $"{process}"]);
        await kill.WaitForExitAsync();
        Assert.Equal(0, kill.ExitCode);
    }

    public static Task ResumeAsync(int process) => SignalAsync(process, "USR1");

    /// <summary>The id of a process that has paused and has not been returned before, or null.</summary>
    public int? FindNewRun() =>
        ProcFiles
            .ListProcesses()
            .Where(process => ProcFiles.NameOf(process) == _name && _seen.Add(process))
            .Cast<int?>()
            .FirstOrDefault();

    /// <summary>Waits for the next run to pause, and returns its process id.</summary>
    public async Task<int> NextRunAsync()
    {
        // The bound only ends a test that hangs.
        for (var looks = 0; looks < 2400; looks++)
        {
            if (FindNewRun() is { } process)
                return process;
            await Task.Delay(50);
        }
        throw new TimeoutException($"Run {Runs + 1} of the program never started.");
    }

    public async Task ResumeNextRunAsync() => await ResumeAsync(await NextRunAsync());
}
