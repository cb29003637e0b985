using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Explaining.Notes;
using Judge.Worker.Judging;
using Judge.Worker.Languages;

namespace Judge.Worker.Explaining;

/// <summary>
/// Runs a program again with its language's debug options, such as GCC's sanitizers, to find the line.
/// </summary>
internal sealed class DebugRun(
    Problem problem,
    Compiler compiler,
    InstalledLanguage language,
    CancellationToken cancellation
)
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(5);

    /// <summary>Null if it does not compile that way, as on a machine without the sanitizers' libraries.</summary>
    public async Task<BuiltProgram?> BuildAsync(ProgramSource source)
    {
        try
        {
            return await compiler.BuildSolutionAsync(
                problem,
                source,
                language with
                {
                    Definition = language.Definition.ForDebugging(),
                },
                isCached: false,
                cancellation
            );
        }
        catch (CompileErrorException)
        {
            return null;
        }
    }

    /// <returns>Null if nothing goes wrong that the run can see.</returns>
    public async Task<Note?> RunAsync(BuiltProgram program, TestCase test, SubmittedFiles files)
    {
        // AddressSanitizer pads every allocation, and holds on to 256 MiB of freed ones.
        var extraMiB =
            language.Definition.DebugOptions.Count > 0
                ? Math.Min(problem.Limits.MemoryMiB, 512) + 256
                : 0;
        var roomy = problem.With(
            PackageFiles.Empty,
            problem.Limits with
            {
                MemoryMiB = problem.Limits.MemoryMiB + extraMiB,
            }
        );
        var runner = new SolutionRunner(roomy, program, TimeLimit);
        using var session = await JudgingSession.BeginAsync(compiler, roomy, runner, cancellation);
        string? report;
        if (problem.IsInteractive || problem.IsMultiPass)
        {
            var result = (await session.RunAsync(test)).Result;
            report = result.Verdict == Verdict.AC ? null : result.Errors;
        }
        else
        {
            // Not through the session, which keeps too little of a long report.
            var run = await runner.RunAsync(test, problem.InputOf(test), cancellation);
            report = run.ExitCode == 0 ? null : run.Errors;
        }
        return report is null
            ? null
            : CrashNotes.Read(
                report,
                files,
                language.Definition,
                test is { IsOpen: true, HasSecretFiles: false }
            );
    }
}
