using System.Diagnostics;

namespace Judge.Bench.Speed;

/// <summary>What the sections share: a temporary folder, the floor, and one running site.</summary>
internal sealed class Workbench : IAsyncDisposable
{
    private const int WarmUpSubmissions = 120;

    private readonly string _folder = Directory.CreateTempSubdirectory("judge-bench-").FullName;
    private Site? _site;

    public Workbench(int rounds, string? isolate) =>
        (Rounds, Isolate, Floor) = (rounds, isolate, new Floor(PathOf("floor")));

    public int Rounds { get; }

    public string? Isolate { get; }

    public Floor Floor { get; }

    public static double Time(Action action)
    {
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalMilliseconds;
    }

    public string PathOf(string name) => Path.Combine(_folder, name);

    /// <summary>One that has been in use, so that .NET has optimised its code.</summary>
    public async Task<Site> SiteAsync()
    {
        if (_site is not null)
            return _site;
        _site = await Site.OpenAsync(PathOf("data"), isBundled: false);
        var package = await _site.PublishAsync(Package.Sum(this, 50));
        for (var count = 0; count < WarmUpSubmissions; count++)
            await _site.JudgeAsync(package, new Source("sum.c"));
        return _site;
    }

    /// <summary>Measures once to fill the caches, and then once for each round.</summary>
    public async Task<List<T>> RepeatAsync<T>(Func<Task<T>> measure)
    {
        var results = new List<T>();
        for (var round = 0; round <= Rounds; round++)
            results.Add(await measure());
        return results[1..];
    }

    public async ValueTask DisposeAsync()
    {
        if (_site is not null)
            await _site.DisposeAsync();
        Directory.Delete(_folder, recursive: true);
    }
}
