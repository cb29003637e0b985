using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Worker.Languages;

/// <summary>
/// How to build and run a language, as <see cref="LanguageReader"/> reads it from an entry of languages.yaml.
/// What a compiler writes to /results runs from /program/.judge.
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
    public Lazy<Regex>? UncaughtException { get; init; }

    /// <summary>
    /// Matches the report of a thread's death, in a runtime that then exits as if nothing had happened.
    /// </summary>
    public Lazy<Regex>? CrashedThread { get; init; }

    /// <summary>Texts in a source with which a program may start its output with a byte-order mark.</summary>
    public IReadOnlyList<string> ByteOrderMarkSigns { get; init; } = [];

    /// <summary>What <c>judge doctor</c> looks for beside the toolchain.</summary>
    public IReadOnlyList<Library> Libraries { get; init; } = [];

    /// <summary>Extensions of another language whose files are also compiled.</summary>
    public IReadOnlyList<string> OtherSourceExtensions { get; init; } = [];

    /// <summary>The names of source files that are not compiled by themselves, since another includes them.</summary>
    public IReadOnlyList<string> UncompiledNames { get; init; } = [];

    /// <summary>Renames or adapts source files as the compiler demands.</summary>
    public Func<PackageFiles, PackageFiles> Arrange { get; init; } = files => files;

    /// <summary>
    /// Gives <c>{entry}</c> from the program as submitted and all its files once built, or null if there is
    /// none. Without it, the entry is the main source file.
    /// </summary>
    public Func<ProgramSource, PackageFiles, string?>? FindEntryPoint { get; init; }

    /// <summary>Whether the compiler prints warnings as GCC does, and has <c>-w</c> to silence them.</summary>
    public bool HasGccWarnings { get; init; }

    /// <summary>Added to the compiler's options for a build that reports where it goes wrong.</summary>
    public IReadOnlyList<string> DebugOptions { get; init; } = [];

    /// <summary>Added to the environment of that build's runs.</summary>
    public IReadOnlyList<string> DebugEnvironment { get; init; } = [];

    public bool IsForDebugging { get; private init; }

    /// <summary>The language with its debug options. No verdict may come from it.</summary>
    public Language ForDebugging()
    {
        // Before the output's name, where they follow the options that they override.
        List<string> WithOptions(IReadOnlyList<string> command) =>
            [
                .. command.TakeWhile(word => word != "-o"),
                .. DebugOptions,
                .. command.SkipWhile(word => word != "-o"),
            ];

        return this with
        {
            IsForDebugging = true,
            Compile = WithOptions(Compile),
            CompilerServer = DebugOptions.Count == 0 ? CompilerServer : null,
            PrecompileHeader = PrecompileHeader is null ? null : WithOptions(PrecompileHeader),
            RunEnvironment = [.. RunEnvironment, .. DebugEnvironment],
        };
    }

    public bool IsSource(string path) =>
        !UncompiledNames.Contains(Path.GetFileName(path))
        && (
            LanguageInfo.ForFile([Info], path) is not null
            || OtherSourceExtensions.Contains(Path.GetExtension(path))
        );
}

/// <param name="Use">A line that, put before the starter, fails unless the library is installed.</param>
internal sealed record Library(string Name, string Use, string HowToInstall);
