namespace Judge.Core.Storage;

/// <summary>Locks on a data folder. The kernel releases them when their process ends, however it ends.</summary>
public static class FolderLock
{
    private const int EWOULDBLOCK = 11;

    /// <summary>Held by the one process that serves the folder, and while a backup is restored into it.</summary>
    public static IDisposable TakeForServing(DataFolder data) =>
        TryTake(data, "serve")
        ?? throw new RefusedException(
            $"Another `judge serve` is using the data folder {data.Path}. "
                + "Stop that one first, or choose another folder with --data."
        );

    internal static async Task<IDisposable> WaitForAsync(DataFolder data, string purpose)
    {
        while (true)
        {
            if (TryTake(data, purpose) is { } held)
                return held;
            await Task.Delay(TimeSpan.FromMilliseconds(100));
        }
    }

    private static FileStream? TryTake(DataFolder data, string purpose)
    {
        try
        {
            var path = Path.Combine(data.Path, $"{purpose}.lock");
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException exception) when (exception.HResult == EWOULDBLOCK)
        {
            return null;
        }
    }
}
