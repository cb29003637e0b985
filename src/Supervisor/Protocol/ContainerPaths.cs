namespace Judge.Supervisor.Protocol;

/// <summary>Where things are inside every container.</summary>
internal static class ContainerPaths
{
    public const string Supervisor = "/judge/supervisor";

    /// <summary>The program's own files, read-only.</summary>
    public const string Program = "/program";

    /// <summary>Files that the worker hands to a run, read-only.</summary>
    public const string Given = "/given";

    /// <summary>Locale names for the C library, read-only.</summary>
    public const string Locales = "/judge/locales";

    public const string Scratch = "/tmp";

    /// <summary>Where a compiler or checker leaves files for the worker.</summary>
    public const string Results = "/results";

    public const string SharedMemory = "/dev/shm";

    /// <summary>Everything else is read-only.</summary>
    public static readonly string[] Writable = [Scratch, Results, SharedMemory];
}
