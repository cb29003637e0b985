namespace Judge.Worker.Containers;

/// <summary>
/// Reads the pipes of one sandbox's runs. Waking for every write adds much to a short test, so a run that should print
/// little first gets a moment in which to end. Once such a run has printed much, the later ones are read at once.
/// </summary>
internal sealed class OutputReader
{
    /// <summary>Every pipe holds at least this.</summary>
    public const int ShortBytes = 4096;

    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(40);

    private bool _hasPrintedMuch;

    public async Task ReadAsync(Task run, bool expectsShort, IReadOnlyList<OutputPipe> pipes)
    {
        if (expectsShort && !_hasPrintedMuch)
            await run.WaitAsync(Delay).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (run.IsCompleted)
        {
            foreach (var pipe in pipes)
                pipe.ReadRest();
            return;
        }
        await Task.WhenAll(pipes.Select(pipe => pipe.DrainAsync()));
        _hasPrintedMuch |= expectsShort && pipes.Any(pipe => pipe.ReadBytes > ShortBytes);
    }
}
