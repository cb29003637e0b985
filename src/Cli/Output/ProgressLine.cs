using Judge.Worker;

namespace Judge.Cli.Output;

/// <summary>
/// Progress on standard error: one line that updates on a terminal, and a line for each step in a log.
/// </summary>
internal sealed class ProgressLine(string subject) : IProgress<WorkProgress>, IDisposable
{
    private const string ClearLine = "\r\e[K";

    private readonly Lock _lock = new();
    private string? _step;

    public void Report(WorkProgress value)
    {
        var text = Terminal.Printable($"{subject}: {value.Step}");
        lock (_lock)
        {
            if (!Console.IsErrorRedirected)
                Console.Error.Write($"{ClearLine}{text} ({value.Done}/{value.Total})");
            else if (value.Step != _step)
                Console.Error.WriteLine($"{text} ({value.Total})");
            _step = value.Step;
        }
    }

    public void Dispose()
    {
        if (_step is not null && !Console.IsErrorRedirected)
            Console.Error.Write(ClearLine);
    }
}
