using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using CliWrap;
using Judge.Supervisor.Protocol;

namespace Judge.Worker.Containers;

/// <summary>A running container, and the channel to its supervisor.</summary>
internal sealed class Container : IAsyncDisposable
{
    private static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(60);

    private readonly Socket _channel;
    private readonly MemoryCgroup? _cgroup;
    private readonly bool _mayStartProcesses;
    private readonly StringBuilder _errors = new();
    private readonly CancellationTokenSource _kill = new();
    private readonly Task _process;
    private readonly byte[] _reply = new byte[256];

    public Container(
        string launcher,
        IEnumerable<string> arguments,
        MemoryCgroup? cgroup,
        uint? user,
        bool mayStartProcesses
    )
    {
        (_cgroup, User, _mayStartProcesses) = (cgroup, user, mayStartProcesses);
        var (own, inheritable) = Posix.CreateChannel();
        _channel = new Socket(new SafeSocketHandle(own, ownsHandle: true));
        using (inheritable)
            _process = LaunchAsync(
                launcher,
                ["launch", "--channel", $"{inheritable.Number()}", .. arguments]
            );
    }

    public uint? User { get; }

    public async Task WaitUntilReadyAsync()
    {
        if (await ReceiveAsync(ReplyTimeout) > 0)
            return;
        var error = await EndAsync();
        // Bubblewrap and the supervisor explain every failure of their own.
        if (error == "")
            throw ContainerException.OutsideKill("A container was killed while it started.");
        throw new ContainerException(
            $"No container can be made, so nothing is judged. {error}\n"
                + Bubblewrap.Advise(error, Bubblewrap.ReadKernelSetting, Bubblewrap.IsInDocker)
        );
    }

    /// <summary>
    /// The streams are copied to the supervisor before this returns; the caller may then close its own.
    /// </summary>
    /// <param name="stop">Kills the program. Its report still arrives.</param>
    public Task<RunReport> StartRun(
        RunRequest request,
        SafeHandle input,
        SafeHandle output,
        SafeHandle errors,
        CancellationToken stop
    )
    {
        var message = request.Encode();
        if (message.Length > Channel.MaxMessageBytes)
            throw new ContainerException(
                $"The command line of {request.Command[0]} is longer than {Channel.MaxMessageBytes >> 10} "
                    + "KiB. Use fewer files or arguments."
            );
        var before = KillCounters.Read(_cgroup, _mayStartProcesses);
        Send(message, [input.Number(), output.Number(), errors.Number()]);
        return AwaitReportAsync(request, before, stop);
    }

    public async ValueTask DisposeAsync()
    {
        await EndAsync();
        _kill.Dispose();
        if (_cgroup is not null)
            await _cgroup.RemoveAsync();
    }

    private async Task LaunchAsync(string launcher, string[] arguments)
    {
        try
        {
            await Cli.Wrap(launcher)
                .WithArguments(arguments)
                .WithValidation(CommandResultValidation.None)
                .WithStandardErrorPipe(PipeTarget.ToStringBuilder(_errors))
                .ExecuteAsync(_kill.Token);
        }
        catch (System.ComponentModel.Win32Exception exception)
        {
            _errors
                .Append("execvp: ")
                .Append(exception.InnerException?.Message ?? exception.Message);
        }
        catch (OperationCanceledException)
        {
            _errors.Append("It stopped answering.");
        }
    }

    private async Task<RunReport> AwaitReportAsync(
        RunRequest request,
        KillCounters before,
        CancellationToken stop
    )
    {
        int length;
        await using (stop.Register(() => Send([0], [])))
            length = await ReceiveAsync(
                request.WallTime.TotalDays < 1
                    ? 10 * request.WallTime + ReplyTimeout
                    : Timeout.InfiniteTimeSpan
            );

        var counters = KillCounters.Read(_cgroup, _mayStartProcesses).Since(before);
        if (length == 0 && !counters.ShowOwnLimit)
            throw ContainerException.OutsideKill(
                $"A container ended while it ran {request.Command[0]}. {await EndAsync()}".TrimEnd()
            );

        // At the container's limit, the kernel may have killed the supervisor instead of the program.
        var report =
            length == 0
                ? new RunReport { PeakMemoryKiB = request.MemoryBytes >> 10 }
                : MemoryMarshal.Read<RunReport>(_reply);
        if (counters.ShowOwnLimit)
            return report with { StopReason = StopReason.Memory, ChangedFiles = true };
        if (counters.ShowOutsideKill(report, request, _mayStartProcesses))
            throw ContainerException.OutsideKill(
                $"The machine killed {request.Command[0]} when it had used "
                    + $"{report.PeakMemoryKiB >> 10} of its {request.MemoryBytes >> 20} MiB."
            );
        if (
            report.Signal == SyscallFilters.HugeAllocationSignal
            && request.MemoryBytes > MachineMemory.TotalBytes
        )
            throw new ContainerException(
                $"A program asked for more than this machine's {MachineMemory.TotalBytes >> 20} MiB, and its limit "
                    + $"of {request.MemoryBytes >> 20} MiB may allow that. Lower the problem's memory limit."
            );
        return report;
    }

    private void Send(byte[] message, int[] streams) =>
        Channel.TrySend(_channel.SafeHandle.Number(), message, streams);

    /// <summary>The length of the reply, or 0 if the container has ended or hangs.</summary>
    private async Task<int> ReceiveAsync(TimeSpan timeout)
    {
        using var deadline = new CancellationTokenSource(timeout);
        try
        {
            return await _channel.ReceiveAsync(_reply, deadline.Token);
        }
        catch (Exception exception)
            when (exception is OperationCanceledException or SocketException)
        {
            return 0;
        }
    }

    private async Task<string> EndAsync()
    {
        _channel.Dispose();
        _kill.CancelAfter(TimeSpan.FromSeconds(10));
        await _process;
        return _errors.ToString().Trim();
    }
}
