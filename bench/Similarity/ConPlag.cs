namespace Judge.Bench.Similarity;

/// <summary>Scores the labelled pairs of the ConPlag data set, with all files of a problem in one run.</summary>
internal static class ConPlag
{
    public static async Task EvaluateAsync(string versions, string pairsFile)
    {
        var wanted = (await File.ReadAllLinesAsync(Path.Combine(versions, pairsFile))).ToHashSet();
        var pairs = File.ReadLines(Path.Combine(versions, "labels.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => new Pair(cells[0], cells[1], cells[2], cells[3] == "1"))
            .ToList();
        foreach (var version in (string[])["version_1", "version_2"])
        {
            List<double> copied = [],
                independent = [];
            foreach (var problem in pairs.GroupBy(pair => pair.Problem))
            {
                var files = problem
                    .SelectMany(pair =>
                        Directory
                            .GetFiles(Path.Combine(versions, version, pair.Name), "*.java")
                            .Order()
                    )
                    .DistinctBy(Path.GetFileName)
                    .Select(path => (Path.GetFileName(path), File.ReadAllText(path)));
                var run = await SimilarityRun.OfAsync(files, "--all");
                foreach (var pair in problem.Where(pair => wanted.Contains(pair.Name)))
                    (pair.IsCopied ? copied : independent).Add(
                        run.ScoreOf($"{pair.First}.java", $"{pair.Second}.java")
                    );
            }
            var auc = copied.Average(high =>
                independent.Average(low => (high.CompareTo(low) + 1) / 2.0)
            );
            Console.WriteLine(
                $"{version}: AUC {auc:F3} on {copied.Count} copied and {independent.Count} other pairs"
            );
            foreach (var threshold in (double[])[0.3, 0.5])
                Console.WriteLine(
                    $"  from {threshold}: {copied.Count(score => score >= threshold)} copied, "
                        + $"{independent.Count(score => score >= threshold)} other"
                );
        }
    }

    private sealed record Pair(string First, string Second, string Problem, bool IsCopied)
    {
        public string Name => $"{First}_{Second}";
    }
}
