using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;
using Judge.Worker.Containers;

namespace Judge.Worker.Judging;

/// <summary>A package's output validator, spoken to as the format prescribes.</summary>
/// <param name="workingFiles">What its working directory holds; null to run it in its own folder.</param>
internal sealed class CustomChecker(Problem problem, Tool tool, PackageFiles? workingFiles)
    : IDisposable
{
    public const int WrongAnswerExitCode = 43;

    public const int AcceptedExitCode = 42;
    private const string NextPassFile = "nextpass.in";
    private const string WorkingFolder = "submission";

    public string Name => tool.Name;

    public Sandbox Sandbox => tool.Sandbox;

    /// <summary>
    /// The 2025-09 format runs a checker among the submitted files. The checker's data files are there
    /// too, because checkers open them by relative names.
    /// </summary>
    public static PackageFiles? WorkingFilesOf(
        Problem problem,
        ProgramSource checker,
        PackageFiles submitted
    ) =>
        problem.IsLegacy
            ? null
            : submitted.With(checker.Files.Where(file => !ProgramText.IsSource(file.Key)));

    /// <summary>Later passes keep the feedback folder, which is how a checker remembers the earlier ones.</summary>
    public async Task<Invocation> PrepareAsync(
        TestCase test,
        Content input,
        bool isFirstPass,
        CancellationToken cancellation
    )
    {
        if (isFirstPass)
            Sandbox.Reset();
        else
            await Sandbox.RunUtilityAsync(
                Invocation.OfUtility("/usr/bin/rm", $"{ContainerPaths.Results}/{NextPassFile}"),
                cancellation
            );
        var invocation = tool.Invoke([
            Sandbox.Give("test.in", input),
            Sandbox.Give("test.ans", problem.AnswerOf(test)),
            $"{ContainerPaths.Results}/",
            .. test.CheckerArguments,
        ]);
        if (workingFiles is null)
            return invocation;
        foreach (var (path, content) in workingFiles)
            Sandbox.Give($"{WorkingFolder}/{path}", content);
        return invocation with { WorkingDirectory = $"{ContainerPaths.Given}/{WorkingFolder}" };
    }

    public async Task<CheckerVerdict> InterpretAsync(RunOutcome run, CancellationToken cancellation)
    {
        var feedback =
            run.Report.StopReason == StopReason.Memory
                ? PackageFiles.Empty
                : await Sandbox.CollectResultsAsync(cancellation);
        string? Text(string name) =>
            feedback.Find(name)?.Excerpt(TestResult.ExcerptBytes).Trim() is { Length: > 0 } text
                ? text
                : null;
        CheckerVerdict Failure(string fault) =>
            CheckerVerdict.Failure(
                $"The checker {tool.Name} {fault}\n{Text("judgemessage.txt")}\n{Text("judgeerror.txt")}".Trim()
            );

        if (run.ExitCode is not (AcceptedExitCode or WrongAnswerExitCode))
            return Failure($"should end with exit code 42 or 43, but {run.Account}");
        var isAccepted = run.ExitCode == AcceptedExitCode;
        if (feedback.Contains(NextPassFile) && !(isAccepted && problem.IsMultiPass))
            return Failure(
                $"wrote {NextPassFile}, but {(isAccepted ? "the problem is not multi-pass" : "rejected the output")}."
            );
        string[] scoreFiles =
            problem.IsScoring && isAccepted ? ["score.txt", "score_multiplier.txt"] : [];
        if (
            scoreFiles.FirstOrDefault(name =>
                feedback.Contains(name) && Score.Parse(Text(name) ?? "") is null
            ) is
            { } unreadable
        )
            return Failure($"wrote '{Text(unreadable)}' to {unreadable}, which is not a number.");
        return new CheckerVerdict(isAccepted ? Verdict.AC : Verdict.WA)
        {
            JudgeMessage = Text("judgemessage.txt")
                ?? (
                    run.Errors == ""
                        ? null
                        : ErrorLog.Shorten(run.Errors.Trim(), TestResult.ExcerptBytes)
                ),
            TeamMessage = Text("teammessage.txt"),
            Score = Score.Parse(Text("score.txt") ?? ""),
            Multiplier = Score.Parse(Text("score_multiplier.txt") ?? ""),
            Cost = isAccepted ? Score.Parse(Text("cost.txt") ?? "") : null,
            NextInput = feedback.Find(NextPassFile),
        };
    }

    public void Dispose() => tool.Dispose();
}
