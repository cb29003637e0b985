using System.CommandLine;
using Judge.Cli.Output;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Worker;
using Judge.Worker.Explaining;

namespace Judge.Cli.Commands;

internal static class GradeCommand
{
    private static readonly Argument<string[]> File = new("FILE")
    {
        Description = "The source file, several, a folder of them, or a zipped project.",
        Arity = ArgumentArity.OneOrMore,
        Validators = { CommonOptions.RefuseOptions },
    };
    private static readonly Option<string?> Language = new("--language")
    {
        Description = "The language, if the file's extension does not tell it, or pypy3.",
        HelpName = "ID",
    };
    private static readonly Option<bool> Details = new("--details")
    {
        Description = "Also show checker messages and errors on hidden tests.",
    };

    private static readonly Option<bool> Explain = new("--explain")
    {
        Description =
            "After a failure, also show what a student would be told: a counterexample, the line and notes.",
    };

    public static Command Create()
    {
        var command = new Command("grade", "Judge one program, with no site.")
        {
            CommonOptions.Problem,
            File,
            Language,
            Details,
            Explain,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        using var package = BundledProblems.OpenByNameOrPath(
            parsed.GetRequiredValue(CommonOptions.Problem)
        );
        var problem = package.ReadProblem();
        await using var engine = await Engine.StartAsync(parsed.OpenData());
        var program = SubmittedProgram.Read(
            parsed.GetRequiredValue(File),
            parsed.GetValue(Language),
            problem,
            engine.Languages
        );
        problem = await PrepareAsync(engine, problem, cancellation);

        var (isJson, showsDetails) = (
            parsed.GetValue(CommonOptions.Json),
            parsed.GetValue(Details)
        );
        var nameWidth = problem.ForLanguage(program.Language).Tests.Max(test => test.Name.Length);
        Task Show(TestResult test)
        {
            if (!isJson)
                ResultView.WriteTest(showsDetails ? test : test.ForStudents(), nameWidth);
            return Task.CompletedTask;
        }

        var result = await engine.GradeAsync(problem, program, Show, cancellation);
        var judged = result;
        // Whoever runs this has the package, and needs to know why it is broken.
        result = showsDetails
            ? result
            : result.ForStudents() with
            {
                TutorLog = result.Verdict == Verdict.JE ? result.TutorLog : null,
            };
        if (!isJson)
            ResultView.WriteSummary(result);
        var explanation = parsed.GetValue(Explain)
            ? await ExplainAsync(engine, problem, program, judged, cancellation)
            : null;
        if (isJson)
            JsonOutput.Write(JsonOutput.Of(result, explanation));
        else if (explanation is not null)
            ResultView.WriteExplanation(explanation);
        return result.Verdict == Verdict.AC ? ExitCode.Success : ExitCode.Failure;
    }

    private static async Task<Explanation> ExplainAsync(
        Engine engine,
        Problem problem,
        ProgramSource program,
        GradeResult result,
        CancellationToken cancellation
    )
    {
        if (result.Verdict == Verdict.AC)
            return Explanation.Empty;
        using var progress = new ProgressLine(problem.Name);
        progress.Report(new WorkProgress("Looking for the cause", 0, 1));
        return await engine.Explainer.ExplainAsync(
            problem,
            program,
            result,
            new ExplainOptions(),
            cancellation
        );
    }

    private static async Task<Problem> PrepareAsync(
        Engine engine,
        Problem problem,
        CancellationToken cancellation
    )
    {
        using (var progress = new ProgressLine(problem.Name))
            problem = await engine.PrepareAsync(problem, progress, cancellation);
        foreach (var warning in problem.Warnings)
            await Console.Error.WriteLineAsync($"warning: {Terminal.Printable(warning)}");
        return problem;
    }
}
