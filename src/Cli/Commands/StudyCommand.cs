using System.CommandLine;
using Judge.Cli.Output;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Studies;
using Judge.Core.Studies.Reports;
using Judge.Web.Lab;
using Judge.Worker;
using Judge.Worker.Studies;

namespace Judge.Cli.Commands;

internal static class StudyCommand
{
    private static readonly Argument<string> StudyName = new("STUDY")
    {
        Description = "One of the studies in the problem's judge.yaml.",
    };
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description =
            "The programs to measure and compare: source files, folders, "
            + "or the names of the study's own solutions, such as `reference`.",
        Arity = ArgumentArity.OneOrMore,
        Validators = { CommonOptions.RefuseOptions },
    };
    private static readonly Option<int?> Runs = new("--runs")
    {
        Description =
            "Run each program this often at each size, instead of until the mean is stable.",
        HelpName = "N",
    };
    private static readonly Option<string?> Language = new("--language")
    {
        Description = "The language of all files, if their extensions do not tell it, or pypy3.",
        HelpName = "ID",
    };
    private static readonly (
        Option<string?> Option,
        Func<StudyReport, Task<string>> Render
    )[] Exports =
    [
        (FileOption("--html", "Write a report with charts, as one file."), ReportFile.RenderAsync),
        (FileOption("--csv", "Write a table with a row for each point."), report =>
            Task.FromResult(StudyCsv.OfPoints(report))
        ),
        (FileOption("--samples", "Write a table with a row for each run."), report =>
            Task.FromResult(StudyCsv.OfSamples(report))
        ),
    ];

    public static Command Create()
    {
        var command = new Command(
            "study",
            "Measure how steps, time and memory grow with the input."
        )
        {
            CommonOptions.Problem,
            StudyName,
            Files,
            Runs,
            Language,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        foreach (var (option, _) in Exports)
            command.Add(option);
        command.SetAction(RunAsync);
        return command;
    }

    private static Option<string?> FileOption(string name, string description) =>
        new(name) { Description = description, HelpName = "FILE" };

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        RefuseBadUsage(parsed);
        using var package = BundledProblems.OpenByNameOrPath(
            parsed.GetRequiredValue(CommonOptions.Problem)
        );
        var problem = package.ReadProblem();
        var study = FindStudy(problem, parsed.GetRequiredValue(StudyName));
        foreach (var warning in problem.Warnings)
            await Console.Error.WriteLineAsync($"warning: {Terminal.Printable(warning)}");

        await using var engine = await Engine.StartAsync(parsed.OpenData());
        ProgramSource Read(string file) =>
            !Path.Exists(file) && study.Examples.TryGetValue(file, out var example)
                ? example
                : SubmittedProgram.Read(file, parsed.GetValue(Language), problem, engine.Languages);
        List<ProgramSource> programs =
        [
            .. parsed.GetRequiredValue(Files).Select(file => Read(file) with { Name = file }),
        ];

        Measurement measurement;
        using (var progress = new ProgressLine(study.Name))
        {
            var options = new StudyOptions { Runs = parsed.GetValue(Runs), Progress = progress };
            measurement = await engine.StudyAsync(problem, study, programs, options, cancellation);
        }

        var report = new StudyReport(problem.Name, study, measurement);
        foreach (var (option, render) in Exports)
        {
            if (parsed.GetValue(option) is { } path)
                await File.WriteAllTextAsync(path, await render(report), cancellation);
        }
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(StudyJson.Of(report));
        else
            StudyView.Write(report);
        return report.Series.All(series =>
            series.Disqualification is null && series.Points.Count > 0
        )
            ? ExitCode.Success
            : ExitCode.Failure;
    }

    /// <summary>Now, and not after minutes of measuring.</summary>
    private static void RefuseBadUsage(ParseResult parsed)
    {
        if (parsed.GetValue(Runs) is < 1 or > Repetition.MostFixedRuns)
            throw new UsageException($"--runs should be from 1 to {Repetition.MostFixedRuns}.");
        var files = parsed.GetRequiredValue(Files);
        if (files.Length > Study.MostPrograms)
            throw new UsageException(
                $"A study compares at most {Study.MostPrograms} programs. Name fewer files."
            );
        foreach (var (option, _) in Exports)
        {
            if (parsed.GetValue(option) is not { } path)
                continue;
            if (
                path == ""
                || Directory.Exists(path)
                || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
            )
                throw new UsageException(
                    $"{option.Name} cannot write '{path}'. Name a file in a folder that exists."
                );
            if (files.Any(file => file != "" && Path.GetFullPath(file) == Path.GetFullPath(path)))
                throw new UsageException(
                    $"{option.Name} would overwrite the program '{path}'. Name another file."
                );
        }
    }

    private static Study FindStudy(Problem problem, string name) =>
        problem.Recipe.FindStudy(name)
        ?? throw new UsageException(
            problem.Recipe.Studies.Count == 0
                ? $"{problem.Name} has no studies. Declare one under `studies` in its judge.yaml; see docs/lab.md."
                : $"{problem.Name} has no study '{name}'. Choose one of: "
                    + $"{string.Join(", ", problem.Recipe.Studies.Select(study => study.Name))}."
        );
}
