namespace Judge.Worker.Containers;

/// <summary>A container could not be made, or broke down. The message says why, and how to fix it.</summary>
public sealed class ContainerException(string message, Exception? cause = null)
    : Exception(message, cause)
{
    /// <summary>Something outside the container killed a process in it. See <see cref="KillRetry"/>.</summary>
    internal bool IsOutsideKill { get; private init; }

    internal static ContainerException OutsideKill(string message) =>
        new(message) { IsOutsideKill = true };
}
