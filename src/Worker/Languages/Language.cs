using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Worker.Languages;

/// <summary>
/// How to build and run a language. Commands may hold the toolchain's placeholders and these:
/// <c>{sources}</c> when compiling; <c>{entry}</c>, <c>{heapMiB}</c>, <c>{heapHex}</c> and
/// <c>{stackMiB}</c> when running. What a compiler writes to /results runs from /program/.judge.
/// </summary>
internal sealed record Language
{
    public required LanguageInfo Info { get; init; }

    /// <summary>Null if it is not installed.</summary>
    public required Func<Toolchain?> FindToolchain { get; init; }

    /// <summary>The next step for someone who lacks the toolchain.</summary>
    public required string HowToInstall { get; init; }

    public required IReadOnlyList<string> Compile { get; init; }

    public required IReadOnlyList<string> Run { get; init; }

    /// <summary>Starts a server that builds what <see cref="Compile"/> would, and stays running.</summary>
    public IReadOnlyList<string>? CompilerServer { get; init; }

    /// <summary>
    /// Builds the <see cref="Building.PrecompiledHeader"/>, with the options of <see cref="Compile"/>.
    /// </summary>
    public IReadOnlyList<string>? PrecompileHeader { get; init; }

    public IReadOnlyList<string> CompileEnvironment { get; init; } = [];

    public IReadOnlyList<string> RunEnvironment { get; init; } = [];

    /// <summary>Given a program's files, the texts by name that both commands find in /program/.judge.</summary>
    public Func<PackageFiles, Dictionary<string, string>> SupportFiles { get; init; } = _ => [];

    /// <summary>What the runtime prints when it dies for lack of memory.</summary>
    public IReadOnlyList<string> OutOfMemoryMarks { get; init; } = [];

    /// <summary>
    /// Matches the runtime's report of an uncaught exception on standard error. The group
    /// <c>type</c> is the exception's name.
    /// </summary>
    public Regex? UncaughtException { get; init; }

    /// <summary>
    /// Matches the report of a thread's death, in a runtime that then exits as if nothing had happened.
    /// </summary>
    public Regex? CrashedThread { get; init; }

    /// <summary>Texts in a source with which a program may start its output with a byte-order mark.</summary>
    public IReadOnlyList<string> ByteOrderMarkSigns { get; init; } = [];

    /// <summary>Renames or adapts source files as the compiler demands.</summary>
    public Func<PackageFiles, PackageFiles> Arrange { get; init; } = files => files;

    /// <summary>
    /// Gives <c>{entry}</c> from the program as submitted and all its files once built; null if there is
    /// none.
    /// </summary>
    public Func<ProgramSource, PackageFiles, string?> FindEntryPoint { get; init; } = (_, _) => "";
}
