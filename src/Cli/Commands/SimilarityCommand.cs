using System.CommandLine;
using Judge.Cli.Output;
using Judge.Core.Similarity;
using Judge.Core.Sources;
using Judge.Worker;
using Judge.Worker.Languages;

namespace Judge.Cli.Commands;

internal static class SimilarityCommand
{
    private static readonly Argument<string> Folder = new("FOLDER")
    {
        Description = "One problem's submissions: a file, a subfolder or a zip for each.",
    };

    private static readonly Option<string[]> Starter = new("--starter")
    {
        Description = "Code that everybody was given, which does not count. May be repeated.",
        HelpName = "FILE",
    };

    private static readonly Option<bool> All = new("--all")
    {
        Description =
            $"List every pair that shares anything, not only those from {Comparison.NotableScore * 100:0}%.",
    };

    public static Command Create()
    {
        var command = new Command(
            "similarity",
            "Find submissions that look copied from each other."
        )
        {
            Folder,
            Starter,
            All,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(
            (parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation)
        );
        return command;
    }

    private static int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var path = parsed.GetRequiredValue(Folder);
        if (!Directory.Exists(path))
            throw new UsageException(
                $"There is no folder '{path}'. Put the submissions into one, and name that."
            );
        var languages = LanguageTable.Load(parsed.GetRequiredValue(CommonOptions.Data));
        var folder = new SubmissionFolder([.. languages.Select(language => language.Info)]);
        var starters = (parsed.GetValue(Starter) ?? [])
            .Select(file => ReadStarter(folder, file))
            .ToList();
        folder.ReadAll(path);
        foreach (var (name, reason) in folder.Skipped)
            Console.Error.WriteLine(Terminal.Printable($"warning: {name} is left out. {reason}"));
        var count = folder.Submissions.Count;
        if (count < 2)
            throw new UsageException(
                $"'{path}' holds {(count == 0 ? "no" : "only one")} submission. "
                    + "It needs at least two: a source file, a subfolder or a zip for each."
            );

        Comparison comparison;
        List<ScoredPair> pairs;
        using (var progress = new ProgressLine("similarity"))
        {
            Action<int> Reporter(string step) =>
                done =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    progress.Report(new WorkProgress(step, done, count));
                };
            List<ComparedProgram> programs =
            [
                .. folder.Submissions.Select(submission => submission.Program),
            ];
            // A starter that was saved as .txt is in the language of the class.
            var usual = programs
                .CountBy(program => program.Language ?? "")
                .MaxBy(language => language.Value)
                .Key;
            comparison = new Comparison(
                programs,
                starters.Select(code => code with { Language = code.Language ?? usual }),
                Reporter("reading")
            );
            var minScore = parsed.GetValue(All) ? 0 : Comparison.NotableScore;
            pairs =
            [
                .. comparison
                    .FindPairs(Reporter("comparing"))
                    .Where(pair => pair.Score >= minScore),
            ];
        }
        pairs.Sort(
            (left, right) =>
                (right.Score, left.First, left.Second).CompareTo(
                    (left.Score, right.First, right.Second)
                )
        );

        var view = new SimilarityView(folder, comparison, pairs);
        if (parsed.GetValue(CommonOptions.Json))
            view.WriteJson();
        else
            view.WriteTable();
        return ExitCode.Success;
    }

    private static ComparedProgram ReadStarter(SubmissionFolder folder, string path)
    {
        if (!Path.Exists(path))
            throw new UsageException($"There is no file '{path}'. Check the name after --starter.");
        try
        {
            return folder.Read(path);
        }
        catch (SourceRefusedException refusal)
        {
            throw new UsageException(
                $"'{path}' cannot be the starter code. {refusal.Message} Name another file."
            );
        }
    }
}
