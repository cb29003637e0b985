using System.Runtime.InteropServices;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Scoring;
using Judge.Supervisor.Protocol;
using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Containers;

/// <summary>
/// Runs commands one after another in containers of one kind. <see cref="Reset"/> replaces the
/// container if a run has changed a file in it, and otherwise keeps it.
/// </summary>
internal sealed class Sandbox(ContainerHost host, ContainerSpec spec) : IDisposable
{
    private const int MaxMemoryInputBytes = 1 << 16;

    private readonly string _givenFolder = host.Scratch.NewFolder();
    private readonly string _outputPath = host.Scratch.NewPath();
    private readonly OutputReader _reader = new();
    private Container? _container;
    private bool _hasChangedFiles;
    private bool _hasGivenFiles;

    /// <summary>Removes all files that earlier runs were given or have written.</summary>
    /// <param name="replaceContainer">Also hides how many threads they started, which process ids would show.</param>
    public void Reset(bool replaceContainer = false)
    {
        if (_container is not null && (_hasChangedFiles || replaceContainer))
        {
            host.Retire(_container);
            (_container, _hasChangedFiles) = (null, false);
        }
        if (_hasGivenFiles)
        {
            Scratch.Empty(_givenFolder);
            _hasGivenFiles = false;
        }
    }

    /// <summary>Makes a file readable in the container until the next reset, and returns its path there.</summary>
    public string Give(string name, Content content)
    {
        _hasGivenFiles = true;
        Scratch.Write(_givenFolder, [new(name, content)]);
        return $"{ContainerPaths.Given}/{name}";
    }

    public async Task<RunOutcome> RunAsync(
        Invocation invocation,
        Content input,
        CancellationToken cancellation
    )
    {
        using var standardInput = OpenPrivateCopy(input);
        using var output = new CapturedOutput(_outputPath);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        long written = 0;
        bool CountOutput(int bytes)
        {
            var fits = Interlocked.Add(ref written, bytes) <= invocation.OutputBytes;
            if (!fits)
                stop.Cancel();
            return fits;
        }

        using var pipe = new OutputPipe(bytes =>
            output.Write(CountOutput(bytes.Length) ? bytes : [])
        );
        Task<RunOutcome> running;
        using (pipe.Writer)
            running = await StartAsync(
                invocation,
                standardInput,
                pipe.Writer,
                [pipe],
                bytes => CountOutput(invocation.OutputIncludesErrors ? bytes.Length : 0),
                stop.Token
            );
        var outcome = await running;
        cancellation.ThrowIfCancellationRequested();
        return outcome with
        {
            Output = output.ToContent(),
            ExceededOutput = written > invocation.OutputBytes,
        };
    }

    /// <summary>Starts a run on the caller's streams, which may be closed once the outer task is done.</summary>
    public Task<Task<RunOutcome>> StartAsync(
        Invocation invocation,
        SafeHandle input,
        SafeHandle output,
        Action<ReadOnlySpan<byte>>? onErrors,
        CancellationToken stop
    ) => StartAsync(invocation, input, output, [], onErrors, stop);

    /// <summary>Makes the container now, so that the next run starts at once.</summary>
    public async Task OpenAsync() =>
        _container ??= await host.StartAsync(
            spec with
            {
                Mounts = [.. spec.Mounts, new Mount(_givenFolder, ContainerPaths.Given)],
            }
        );

    public async Task RunUtilityAsync(Invocation utility, CancellationToken cancellation)
    {
        var outcome = await RunAsync(utility, Content.Empty, cancellation);
        if (outcome.ExitCode != 0)
            throw new JudgeFailureException($"{utility.Command[0]} {outcome.Account}");
    }

    /// <summary>
    /// Makes the scratch folder the working directory, with copies of the program's files and the given
    /// ones.
    /// </summary>
    public async Task<Invocation> InWritableFolderAsync(
        Invocation invocation,
        PackageFiles files,
        CancellationToken cancellation
    )
    {
        foreach (var (name, content) in files)
            Give(name, content);
        await RunUtilityAsync(
            Invocation.OfUtility(
                "/usr/bin/cp",
                "-R",
                $"{ContainerPaths.Program}/.",
                $"{ContainerPaths.Given}/.",
                ContainerPaths.Scratch
            ),
            cancellation
        );
        return invocation with { WorkingDirectory = ContainerPaths.Scratch };
    }

    /// <summary>The files in the container's results folder.</summary>
    public async Task<PackageFiles> CollectResultsAsync(CancellationToken cancellation) =>
        _hasChangedFiles
            ? ResultArchive.Unpack(await RunAsync(ResultArchive.Pack, Content.Empty, cancellation))
            : PackageFiles.Empty;

    public void Dispose()
    {
        Reset(replaceContainer: true);
        Directory.Delete(_givenFolder);
        File.Delete(_outputPath);
    }

    /// <param name="outputPipes">Are read together with the run's errors.</param>
    private async Task<Task<RunOutcome>> StartAsync(
        Invocation invocation,
        SafeHandle input,
        SafeHandle output,
        OutputPipe[] outputPipes,
        Action<ReadOnlySpan<byte>>? onErrors,
        CancellationToken stop
    )
    {
        await OpenAsync();
        var container = _container!;
        var errors = new ErrorLog();
        var errorPipe = new OutputPipe(bytes =>
        {
            errors.Append(bytes);
            onErrors?.Invoke(bytes);
        });
        SafePipeHandle? relayed = null;
        var relaying = invocation.DropsByteOrderMark
            ? Pipes.RelayWithoutByteOrderMark(output, out relayed)
            : Task.CompletedTask;
        using (errorPipe.Writer)
        using (relayed)
            return FinishAsync(
                container.StartRun(
                    RequestFor(invocation),
                    input,
                    relayed ?? output,
                    errorPipe.Writer,
                    stop
                )
            );

        async Task<RunOutcome> FinishAsync(Task<RunReport> running)
        {
            _hasChangedFiles = true;
            var reading = _reader.ReadAsync(
                running,
                invocation.ExpectsShortOutput,
                [errorPipe, .. outputPipes]
            );
            await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var report = await running;
            // A run that its caller has abandoned may end after its container was replaced.
            if (_container == container)
                _hasChangedFiles = report.ChangedFiles;
            // A full disk surfaces here, as the judge's failure and not as the program's broken pipe.
            await Task.WhenAll(reading, relaying);
            return report.StartError == 0
                ? new RunOutcome(report, Content.Empty, errors.ToString(), ExceededOutput: false)
                : throw new JudgeFailureException(
                    $"{invocation.Command[0]} could not be started: "
                        + $"{Marshal.GetPInvokeErrorMessage(report.StartError)}."
                );
        }
    }

    private RunRequest RequestFor(Invocation invocation) =>
        new(
            [.. invocation.Command],
            [.. invocation.Environment],
            invocation.WorkingDirectory,
            invocation.CpuTime,
            invocation.WallTime,
            invocation.PollInterval ?? host.PollInterval,
            spec.MemoryBytes,
            // Beyond the memory limit, so that endless recursion is MLE and not a crash. Every thread
            // reserves this much, which the kernel refuses above the machine's size.
            StackBytes: Math.Min(spec.MemoryBytes + (64 << 20), MachineMemory.TotalBytes / 2)
                & ~0xFFFFFL,
            ContainerSpec.Tasks,
            invocation.Core ?? -1,
            spec.MayStartProcesses ? host.Filters.ManyProcesses : host.Filters.SingleProcess
        );

    /// <summary>A program can reopen its standard input for writing, so it never gets the stored file.</summary>
    private SafeFileHandle OpenPrivateCopy(Content input)
    {
        if (
            input.Length <= MaxMemoryInputBytes
            && Posix.TryCreateMemoryFile(input.ReadBytes()) is { } copy
        )
            return copy;
        var path = host.Scratch.NewPath();
        try
        {
            Scratch.Write(path, input);
            return File.OpenHandle(path, share: FileShare.ReadWrite);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
