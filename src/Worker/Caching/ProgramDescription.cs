using Judge.Core.Sources;
using Judge.Worker.Languages;

namespace Judge.Worker.Caching;

internal static class ProgramDescription
{
    /// <summary>All that decides how a program behaves. Its name is there too, since messages quote it.</summary>
    public static string Describe(this ProgramSource program, InstalledLanguage? language) =>
        string.Join(
            '\n',
            program.Name,
            program.Files.ComputeHash(),
            program.EntryPoint,
            language?.Info.Id,
            language?.Toolchain.Fingerprint,
            language?.Definition is { } entry
                ? string.Join(
                    ' ',
                    [
                        .. entry.Compile,
                        .. entry.CompileEnvironment,
                        .. entry.Run,
                        .. entry.RunEnvironment,
                    ]
                )
                : null
        );
}
