using Judge.Core.Problems;
using Judge.Worker.Building;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Judging;

/// <summary>Makes the container for a submission's tests while the submission is still being compiled.</summary>
internal sealed class EarlySandbox : IAsyncDisposable
{
    private readonly string _folder;
    private readonly Sandbox _sandbox;
    private readonly Task _opening;
    private bool _isTaken;

    private EarlySandbox(ContainerHost host, Problem problem, InstalledLanguage language)
    {
        _folder = host.Scratch.NewFolder();
        _sandbox = new Sandbox(
            host,
            BuiltProgram.ContainerFor(
                language,
                _folder,
                SolutionRunner.MemoryBeforeAllowance(problem, language.Info),
                mayStartProcesses: false
            )
        );
        _opening = Task.Run(_sandbox.OpenAsync);
    }

    /// <summary>
    /// Null where the container would not be used: unit tests run from builds of their own, and a multi-pass
    /// problem gets a new container for each pass.
    /// </summary>
    public static EarlySandbox? TryOpen(
        ContainerHost host,
        Problem problem,
        InstalledLanguage language
    ) => problem.HasUnitTests || problem.IsMultiPass ? null : new(host, problem, language);

    /// <summary>Puts the program into the sandbox. The caller disposes the sandbox, before this object.</summary>
    public async Task<Sandbox> TakeAsync(BuiltProgram program)
    {
        Scratch.Write(_folder, program.Files);
        await UntilOpenedAsync();
        _isTaken = true;
        return _sandbox;
    }

    public async ValueTask DisposeAsync()
    {
        await UntilOpenedAsync();
        if (!_isTaken)
            _sandbox.Dispose();
        Directory.Delete(_folder, recursive: true);
    }

    /// <summary>After a failure, the first run makes the container again and reports what goes wrong.</summary>
    private async Task UntilOpenedAsync() =>
        await _opening.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
