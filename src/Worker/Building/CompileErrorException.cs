namespace Judge.Worker.Building;

/// <summary>A program does not compile. The message, never empty, is for its author.</summary>
internal sealed class CompileErrorException(string message) : Exception(message)
{
    /// <summary>The compiler's own words, where they would give away hidden tests.</summary>
    public string? TutorLog { get; init; }
}
