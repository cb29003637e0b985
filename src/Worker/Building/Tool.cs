using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Worker.Containers;

namespace Judge.Worker.Building;

/// <summary>One of a problem's own programs in its sandbox: a checker, grader, validator or generator.</summary>
internal sealed class Tool(BuiltProgram program, ProblemLimits limits) : IDisposable
{
    private const long MaxOutputBytes = 1L << 30;

    public string Name => program.Name;

    public Sandbox Sandbox { get; } =
        program.CreateSandbox(limits.ValidationMemoryMiB, mayStartProcesses: true);

    public Invocation Invoke(IEnumerable<string> arguments) =>
        program.Invoke(
            arguments,
            limits.ValidationMemoryMiB,
            limits.ValidationTime,
            limits.ValidationTime,
            MaxOutputBytes
        );

    /// <summary>Runs from a clean state, with <paramref name="files"/> in the working directory.</summary>
    public Task<RunOutcome> RunAsync(
        IEnumerable<string> arguments,
        Content input,
        PackageFiles files,
        CancellationToken cancellation
    ) =>
        KillRetry.RunAsync(
            async _ =>
            {
                Sandbox.Reset();
                var invocation = files.Any()
                    ? await Sandbox.InWritableFolderAsync(Invoke(arguments), files, cancellation)
                    : Invoke(arguments);
                return await Sandbox.RunAsync(invocation, input, cancellation);
            },
            cancellation
        );

    public void Dispose()
    {
        Sandbox.Dispose();
        program.Dispose();
    }
}
