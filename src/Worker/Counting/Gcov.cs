using System.Text.Json;
using Judge.Core.Blobs;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;
using Judge.Worker.Containers;

namespace Judge.Worker.Counting;

/// <summary>Has gcov turn the counters of a C or C++ run into counts of lines, in the run's own container.</summary>
internal static class Gcov
{
    public static bool IsNeededFor(BuiltProgram program) => NotesOf(program).Length > 0;

    /// <summary>Null if gcov fails, as it may on files that the program has damaged.</summary>
    public static async Task<Dictionary<SourceLine, long>?> ReadAsync(
        BuiltProgram program,
        Sandbox sandbox,
        CancellationToken cancellation
    )
    {
        // gcov wants the compiler's notes beside the counters.
        var notes = NotesOf(program);
        await sandbox.RunUtilityAsync(
            Invocation.OfUtility([
                "/usr/bin/cp",
                .. notes.Select(name => $"{ContainerPaths.Program}/.judge/{name}"),
                ContainerPaths.Results,
            ]),
            cancellation
        );
        var report = await sandbox.RunAsync(
            Invocation.OfUtility([
                PathBeside(program.Language.Toolchain.Executable),
                "--json-format",
                "--stdout",
                .. notes.Select(name => $"{ContainerPaths.Results}/{name}"),
            ]) with
            {
                OutputBytes = RunCounts.MaxFileBytes,
            },
            Content.Empty,
            cancellation
        );
        if (report.ExitCode != 0)
            return null;
        try
        {
            return Sum(report.Output.Excerpt(RunCounts.MaxFileBytes));
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>A line is listed once for each instance of a template, and for each source that includes it.</summary>
    private static Dictionary<SourceLine, long> Sum(string reports) =>
        (
            from report in reports.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            from file in JsonSerializer.Deserialize<Report>(report, Names)!.Files
            from line in file.Lines
            where line.Count is > 0 and <= RunCounts.MaxCount
            group (long)line.Count by new SourceLine(file.File, line.LineNumber)
        ).ToDictionary(counts => counts.Key, counts => counts.Sum());

    private static JsonSerializerOptions Names { get; } =
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    private static string[] NotesOf(BuiltProgram program) =>
        [
            .. program
                .Files.Under(".judge")
                .Paths.Where(path =>
                    Path.GetExtension(path) == ".gcno"
                    && path != $"main-{CountingBuilder.NativeRuntime}.gcno"
                ),
        ];

    /// <summary>Only the gcov of the compiler's own version reads its files, as gcov-13 does for g++-13.</summary>
    private static string PathBeside(string compiler) =>
        Path.Join(
            Path.GetDirectoryName(compiler),
            Path.GetFileName(compiler).Replace("g++", "gcov").Replace("gcc", "gcov")
        );

    private sealed record Report(List<FileReport> Files);

    private sealed record FileReport(string File, List<LineReport> Lines);

    private sealed record LineReport(int LineNumber, double Count);
}
