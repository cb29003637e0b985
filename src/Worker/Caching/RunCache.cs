using System.Collections.Concurrent;
using Judge.Core;
using Judge.Core.Blobs;
using Judge.Core.Problems;

namespace Judge.Worker.Caching;

/// <summary>
/// The results of running a package's programs, kept in the data folder so that preparing and verifying
/// repeat only what an edit can change. One object serves one verification.
/// </summary>
/// <param name="isFresh">Ignores and replaces what earlier verifications have left.</param>
internal sealed class RunCache(DataFolder data, bool isFresh)
{
    /// <summary>Another build of Judge may judge differently.</summary>
    private static readonly string Build = string.Join(
        ' ',
        typeof(RunCache).Module.ModuleVersionId,
        typeof(Problem).Module.ModuleVersionId
    );

    private readonly ConcurrentDictionary<string, object> _files = [];
    private int _newRuns;
    private int _reusedRuns;

    public bool IsFresh => isFresh;

    public int NewRuns => _newRuns;

    /// <summary>The runs that an earlier verification or preparation has made for this one.</summary>
    public int ReusedRuns => _reusedRuns;

    /// <summary>A short name for a list of everything that a result depends on.</summary>
    public static string KeyOf(IEnumerable<string> description) =>
        Content.FromText(string.Join('\0', description)).Hash;

    /// <param name="description">What all entries of the file depend on, such as their program.</param>
    public CacheFile<T> Open<T>(IEnumerable<string> description)
        where T : class =>
        (CacheFile<T>)
            _files.GetOrAdd(KeyOf([Build, .. description]), key => new CacheFile<T>(
                Path.Combine(data.CachePath, $"{key}.json"),
                startsEmpty: isFresh
            ));

    /// <summary>Finds a run's result, or makes the run and remembers its result.</summary>
    /// <param name="isUsable">Whether a stored result still answers the question.</param>
    public async Task<T> GetOrRunAsync<T>(
        CacheFile<T> file,
        IEnumerable<string> description,
        Func<Task<T>> run,
        Func<T, bool>? isUsable = null
    )
        where T : class
    {
        var key = KeyOf(description);
        if (file.Find(key) is { } stored && (isUsable?.Invoke(stored) ?? true))
        {
            if (file.MarkUsed(key))
                Interlocked.Increment(ref _reusedRuns);
            return stored;
        }
        var result = await run();
        Interlocked.Increment(ref _newRuns);
        file.Set(key, result);
        return result;
    }
}
