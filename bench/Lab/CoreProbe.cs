using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Judge.Bench.Lab;

/// <summary>
/// Tells whether the machine is idle, which a virtual machine cannot see: its host may give the other
/// thread of the core to somebody else. A loop that keeps the whole core busy then slows down.
/// </summary>
internal sealed class CoreProbe
{
    private const int SlicesInSample = 50;
    private const int StepsInSlice = 20_000;
    private const double SlowFactor = 1.25;

    private readonly List<long> _ticks = [];
    private long _result;

    /// <summary>Takes under a millisecond, and is meant to precede every run.</summary>
    public Task SampleAsync(CancellationToken _)
    {
        for (var slice = 0; slice < SlicesInSample; slice++)
        {
            var start = Stopwatch.GetTimestamp();
            _result = FillCore(_result);
            _ticks.Add(Stopwatch.GetTimestamp() - start);
        }
        return Task.CompletedTask;
    }

    public void Print()
    {
        if (_ticks.Count == 0)
            return;
        var slow = SlowFactor * _ticks.Min();
        Console.WriteLine(
            "Between runs, the core was shared "
                + $"{(double)_ticks.Count(ticks => ticks > slow) / _ticks.Count:0.0%} of the time."
        );
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static long FillCore(long seed)
    {
        var (a, b, c, d, e, f) = (seed, seed + 1, seed + 2, seed + 3, seed + 4, seed + 5);
        for (long step = 0; step < StepsInSlice; step++)
            (a, b, c, d, e, f) = (a + step, b ^ step, c + a, d ^ b, e + c, f ^ d);
        return a + b + c + d + e + f;
    }
}
