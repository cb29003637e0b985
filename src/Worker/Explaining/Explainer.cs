using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Explaining.Notes;
using Judge.Worker.Explaining.Search;
using Judge.Worker.Languages;
using Judge.Worker.Studies;

namespace Judge.Worker.Explaining;

/// <summary>
/// Tells why a judged program failed: with a counterexample, the line of a crash, and notes. It changes no
/// verdict.
/// </summary>
internal sealed class Explainer(
    Compiler compiler,
    InstalledLanguages languages,
    FileSetCache cache,
    TimeoutStudy timeouts
)
{
    /// <param name="result">
    /// With its hidden details. For an accepted program, only a counterexample is looked for.
    /// </param>
    public async Task<Explanation> ExplainAsync(
        Problem problem,
        ProgramSource source,
        GradeResult result,
        ExplainOptions options,
        CancellationToken cancellation
    )
    {
        if (result.Verdict == Verdict.JE || languages.Of(source) is not { } language)
            return Explanation.Empty;
        problem = problem.ForLanguage(language.Info.Id);
        var files = new SubmittedFiles(source, language.Definition);
        var evidence = new FailureEvidence(problem, result, options, files, language.Definition);
        if (result.Verdict == Verdict.CE)
            return evidence.Conclude();
        try
        {
            await options.GiveWay();
            using var program = await compiler.BuildSolutionAsync(
                problem,
                source,
                language,
                isCached: false,
                cancellation
            );
            evidence.Warnings = [.. WarningNotes.Read(program.CompilerLog, files)];
            options.OnProgress(evidence.Conclude());

            // The debug build takes as long as the search, so they go side by side.
            var debug = new DebugRun(problem, compiler, language, cancellation);
            var building = evidence.NeedsDebugRun
                ? debug.BuildAsync(source)
                : Task.FromResult<BuiltProgram?>(null);
            try
            {
                if (!options.IsTrial)
                    (evidence.Counterexample, evidence.PassedCount) = await SearchAsync(
                        problem,
                        program,
                        result,
                        options,
                        cancellation
                    );
                options.OnProgress(evidence.Conclude());
            }
            catch
            {
                (await building)?.Dispose();
                throw;
            }

            using var debugged = await building;
            foreach (
                var test in evidence
                    .TestsToDebug()
                    .TakeWhile(_ => debugged is not null && evidence.DebugNote is null)
            )
            {
                await options.GiveWay();
                evidence.DebugNote = await debug.RunAsync(debugged!, test, files);
            }

            if (evidence.OpenTestThatTimedOut() is { } open)
            {
                await options.GiveWay();
                evidence.BusyLine = await BusyLine.FindAsync(
                    compiler,
                    problem,
                    source,
                    program,
                    open,
                    cancellation
                );
            }
            if (evidence.NeedsTimeoutStudy)
            {
                options.OnProgress(evidence.Conclude());
                var pauses = new StudyOptions { WaitForTurn = _ => options.GiveWay() };
                evidence.StudyNotes = await timeouts.ExplainAsync(
                    problem,
                    source,
                    pauses,
                    cancellation
                );
            }
        }
        catch (Exception exception)
            when (exception is CompileErrorException or JudgeFailureException)
        {
            // The toolchain has changed since the verdict. What is known so far still holds.
        }
        return evidence.Conclude();
    }

    /// <summary>Why this problem's students get no counterexamples, or null if they can.</summary>
    public async Task<string?> FindObstacleAsync(Problem problem, CancellationToken cancellation)
    {
        await using var tools = new ProblemTools(
            problem,
            compiler,
            languages,
            new WorkMeter(() => Task.CompletedTask, cancellation)
        );
        try
        {
            return tools.FindObstacle()
                ?? (
                    await new PoolMaker(tools, new HiddenInputs(problem)).GetAsync(cache) is []
                        ? "no small input passes the validators"
                        : null
                );
        }
        catch (JudgeFailureException)
        {
            return "one of its programs does not work";
        }
    }

    /// <returns>With the number of inputs that the program got right.</returns>
    public async Task<(Counterexample? Found, int PassedCount)> SearchAsync(
        Problem problem,
        BuiltProgram program,
        GradeResult result,
        ExplainOptions options,
        CancellationToken cancellation
    )
    {
        await using var tools = new ProblemTools(
            problem,
            compiler,
            languages,
            new WorkMeter(options.GiveWay, cancellation)
        );
        if (tools.FindObstacle() is not null)
            return (null, 0);
        try
        {
            var hidden = new HiddenInputs(problem);
            var pool = await new PoolMaker(tools, hidden).GetAsync(cache);
            await using var search = new CounterexampleSearch(tools, hidden, program, result);
            return (await search.FindAsync(pool, options.Known), search.PassedCount);
        }
        catch (JudgeFailureException)
        {
            // Verifying tells the tutor which of the problem's programs is broken.
            return (null, 0);
        }
    }
}
