namespace Judge.StepCounter;

/// <summary>
/// Finds the peak of the live heap, which only a full collection can tell. It collects when the heap is larger
/// than the peak so far, and the steps or the allocated bytes have risen by some percent since the last time.
/// That takes a few hundred collections at most. They depend on no clock, so the result repeats.
/// </summary>
internal sealed class HeapSampler
{
    private const double SampleFactor = 1.06;

    private readonly long _startBytes;
    private long _peakBytes;
    private long _lastUsed;
    private long _allocated;
    private double _nextSteps;
    private double _nextAllocated;

    public HeapSampler() => _startBytes = _peakBytes = _lastUsed = MeasureLiveBytes();

    public void Check(long steps)
    {
        var used = GC.GetTotalMemory(forceFullCollection: false);
        _allocated += Math.Max(0, used - _lastUsed);
        _lastUsed = used;
        if (
            used <= _peakBytes + _peakBytes / 1000
            || (steps < _nextSteps && _allocated < _nextAllocated)
        )
            return;
        _lastUsed = MeasureLiveBytes();
        _peakBytes = Math.Max(_peakBytes, _lastUsed);
        (_nextSteps, _nextAllocated) = (steps * SampleFactor, _allocated * SampleFactor);
    }

    /// <summary>The peak, without what the runtime held before the program's first step.</summary>
    public long Finish() => Math.Max(_peakBytes, MeasureLiveBytes()) - _startBytes;

    private static long MeasureLiveBytes()
    {
        GC.Collect();
        return GC.GetTotalMemory(forceFullCollection: false);
    }
}
