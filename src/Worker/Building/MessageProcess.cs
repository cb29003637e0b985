using System.IO.Pipes;
using Judge.CompilerServer;
using Judge.Core.Scoring;
using Judge.Worker.Containers;

namespace Judge.Worker.Building;

/// <summary>A program that keeps running in a container, and answers each <see cref="Message"/> with one.</summary>
internal sealed class MessageProcess : IAsyncDisposable
{
    private static readonly TimeSpan NoLimit = TimeSpan.FromDays(3650);

    private readonly AnonymousPipeClientStream _requests;
    private readonly AnonymousPipeClientStream _replies;
    private readonly CancellationTokenSource _stop = new();
    private readonly Task _running;

    /// <summary>Takes over the sandbox.</summary>
    public MessageProcess(
        Sandbox sandbox,
        IReadOnlyList<string> command,
        IReadOnlyList<string> environment,
        string folder
    )
    {
        Sandbox = sandbox;
        var (input, requests) = Posix.CreatePipe();
        var (replies, output) = Posix.CreatePipe();
        _requests = new AnonymousPipeClientStream(PipeDirection.Out, requests);
        _replies = new AnonymousPipeClientStream(PipeDirection.In, replies);
        var invocation = new Invocation(command, NoLimit, NoLimit, OutputBytes: long.MaxValue)
        {
            Environment = environment,
            WorkingDirectory = folder,
            PollInterval = TimeSpan.FromSeconds(0.5),
        };
        _running = RunAsync();

        async Task RunAsync()
        {
            Task running;
            using (input)
            using (output)
                running = await sandbox.StartAsync(invocation, input, output, null, _stop.Token);
            await running;
        }
    }

    public Sandbox Sandbox { get; }

    /// <summary>How many requests it has had.</summary>
    public int Uses { get; private set; }

    /// <summary>Null if the program has ended or runs out of time. It is then of no further use.</summary>
    public async Task<List<(string Name, byte[] Bytes)>?> AskAsync(
        IEnumerable<(string Name, byte[] Bytes)> request,
        TimeSpan timeLimit,
        CancellationToken cancellation
    )
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(timeLimit);
        Uses++;
        try
        {
            await Message.WriteAsync(_requests, request, deadline.Token);
            return await Message.ReadAsync(_replies, deadline.Token);
        }
        catch (Exception exception)
            when (exception is IOException or OperationCanceledException or FormatException)
        {
            cancellation.ThrowIfCancellationRequested();
            return null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        try
        {
            await _running;
        }
        catch (Exception exception) when (exception is ContainerException or JudgeFailureException)
        {
            // An ordinary run comes next, and reports a fault of the machine if there is one.
        }
        await _requests.DisposeAsync();
        await _replies.DisposeAsync();
        Sandbox.Dispose();
        _stop.Dispose();
    }
}
