using Judge.Supervisor.Protocol;
using Judge.Worker.Containers;
using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Judging;

/// <summary>
/// Runs a solution and an interactor in separate containers, joined by two pipes.
/// <para>
/// When one side fails, the other usually fails too, and comparing their exit times would be a
/// race. So the order is made causal. The worker keeps the solution's output pipe open even after
/// the solution has ended. An interactor that rejects while it is open has seen something wrong,
/// and not just the end of the output: that is a wrong answer, whatever became of the solution.
/// </para>
/// <para>The worker also holds both reading ends, so that neither side dies of SIGPIPE.</para>
/// </summary>
/// <param name="WasRejectedFirst">The interactor rejected the output before it could know of a failure.</param>
internal sealed record Interaction(
    RunOutcome Solution,
    RunOutcome Interactor,
    bool WasRejectedFirst
)
{
    /// <summary>How long an interactor gets to judge a failed solution's last output, once it has read it.</summary>
    private static readonly TimeSpan ThinkingTime = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan MaxReadingTime = TimeSpan.FromSeconds(5);

    public static async Task<Interaction> RunAsync(
        Sandbox solutionSandbox,
        Invocation solution,
        Sandbox interactorSandbox,
        Invocation interactor,
        CancellationToken cancellation
    )
    {
        await Task.WhenAll(solutionSandbox.OpenAsync(), interactorSandbox.OpenAsync());
        var (solutionInput, interactorOutput) = Posix.CreatePipe();
        var (interactorInput, solutionOutput) = Posix.CreatePipe();
        using var stopSolution = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using (solutionInput)
        using (interactorInput)
        using (solutionOutput)
        {
            Task<RunOutcome> interactorRun;
            using (interactorOutput)
            {
                var patient = interactor with
                {
                    WallTime = interactor.WallTime + solution.WallTime,
                };
                interactorRun = await interactorSandbox.StartAsync(
                    patient,
                    interactorInput,
                    interactorOutput,
                    null,
                    cancellation
                );
            }
            var solutionRun = await solutionSandbox.StartAsync(
                solution,
                solutionInput,
                solutionOutput,
                null,
                stopSolution.Token
            );

            await Task.WhenAny(solutionRun, interactorRun);
            if (!interactorRun.IsCompleted)
            {
                // Nobody reads the solution's input any more, and a full pipe would block the interactor.
                _ = Pipes.DrainAsync(solutionInput, _ => { });
                if ((await solutionRun).ExitCode != 0)
                    await LetReadAsync(interactorRun, interactorInput);
            }
            var wasRejectedFirst =
                interactorRun.IsCompleted
                && (await interactorRun).ExitCode == CustomChecker.WrongAnswerExitCode;
            solutionOutput.Dispose();

            var interactorOutcome = await interactorRun;
            if (interactorOutcome.ExitCode is null or CustomChecker.WrongAnswerExitCode)
                await stopSolution.CancelAsync();
            await Task.WhenAll(solutionRun, Pipes.DrainAsync(interactorInput, _ => { }));
            cancellation.ThrowIfCancellationRequested();
            return new Interaction(await solutionRun, interactorOutcome, wasRejectedFirst);
        }
    }

    /// <summary>Whether the solution ran out of wall-clock time because the interactor used it up.</summary>
    public bool InteractorWasTooSlow =>
        Solution.Report.StopReason == StopReason.WallTime
        && Interactor.Report.CpuTime > Solution.Report.WallTime / 2;

    private static async Task LetReadAsync(Task interactorRun, SafePipeHandle interactorInput)
    {
        var deadline = Task.Delay(MaxReadingTime);
        while (
            Posix.UnreadBytes(interactorInput) > 0
            && !interactorRun.IsCompleted
            && !deadline.IsCompleted
        )
            await Task.WhenAny(interactorRun, Task.Delay(5));
        await Task.WhenAny(interactorRun, Task.Delay(ThinkingTime));
    }
}
