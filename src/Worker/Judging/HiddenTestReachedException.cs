namespace Judge.Worker.Judging;

/// <summary>Ends a judging that was to go no further than the samples.</summary>
internal sealed class HiddenTestReachedException : Exception;
