using System.Runtime.CompilerServices;

namespace Judge.StepCounter;

/// <summary>Counts the steps of an instrumented program, and saves them when it ends or its time is up.</summary>
public static class Steps
{
    /// <summary>Beside the program. It has the line and file of each counter.</summary>
    internal const string SitesFile = "sites.txt";

    /// <summary>The most steps between two looks at the heap.</summary>
    private const int MaxInterval = 1024;

    private static readonly string[] Sites = File.ReadAllLines(
        Path.Combine(AppContext.BaseDirectory, SitesFile)
    );
    private static readonly long[] Counts = new long[Sites.Length];
    private static readonly Lock Gate = new();
    private static readonly HeapSampler Heap = Start();

    private static int _untilCheck;
    private static long _steps;
    private static bool _isSaved;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Count(int site)
    {
        Counts[site]++;
        if (--_untilCheck <= 0)
            Check();
    }

    private static HeapSampler Start()
    {
        var limit = TimeSpan.FromMilliseconds(
            long.Parse(Environment.GetEnvironmentVariable("JUDGE_STOP_AFTER_MS")!, provider: null)
        );
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Save("finished");
        new Thread(() => StopAfter(limit)) { IsBackground = true }.Start();
        return new HeapSampler();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Check()
    {
        lock (Gate)
        {
            _untilCheck = (int)Math.Min(1 + _steps / 64, MaxInterval);
            _steps += _untilCheck;
            Heap.Check(_steps);
        }
    }

    private static void StopAfter(TimeSpan limit)
    {
        while (Environment.CpuUsage.TotalTime < limit)
            Thread.Sleep(50);
        Save("stopped");
        Environment.Exit(0);
    }

    private static void Save(string ending)
    {
        lock (Gate)
        {
            if (_isSaved)
                return;
            _isSaved = true;
            var summary = $"{ending} {Heap.Finish()}";
            File.WriteAllLines(
                "/results/counts",
                Sites.Select((site, index) => $"{Counts[index]} {site}").Prepend(summary)
            );
        }
    }
}
