namespace Judge.Bench.Similarity;

/// <summary>
/// Java programs of 200 lines, all of which run. Two in three share a template of 56 lines, all draw on the same few
/// kinds of statement, and every twentieth is a renamed copy of the one before it.
/// </summary>
internal static class GeneratedClass
{
    private const int CopyEvery = 20;
    private const int Functions = 7;
    private const int LoopsInAFunction = 5;

    public static async Task MeasureAsync(IEnumerable<int> sizes)
    {
        Console.WriteLine(
            "| Submissions | Time | CPU time | Peak memory | Copies found | Other pairs listed |\n"
                + "|---|---|---|---|---|---|"
        );
        foreach (var size in sizes)
        {
            var run = await SimilarityRun.OfAsync(
                Enumerable.Range(0, size).Select(number => ($"{number}.java", Write(number)))
            );
            var copies = Enumerable.Range(0, size).Where(IsCopy).ToList();
            var found = copies.Count(number =>
                run.ScoreOf($"{number - 1}.java", $"{number}.java") > 0
            );
            Console.WriteLine(
                $"| {size:N0} | {run.Seconds:F1} s | {run.CpuSeconds:F1} s | {run.PeakMB:F0} MB | {found} of "
                    + $"{copies.Count} | "
                    + $"{run.Scores.Count - found} |"
            );
        }
    }

    private static bool IsCopy(int number) => number % CopyEvery == 1;

    private static string Write(int number)
    {
        if (IsCopy(number))
            return Write(number - 1).Replace("sum", "total").Replace("i++", "i += 1");
        var functions = Enumerable.Range(0, Functions).ToList();
        var calls = functions.Select(function => $"f{function}(new int[9], 9)");
        return string.Join(
            '\n',
            [
                "public class Main {",
                .. functions.SelectMany(function =>
                    Function(
                        function,
                        new Random(
                            function < 2 && number % 3 > 0
                                ? function
                                : (number + 1) * Functions + function
                        )
                    )
                ),
                "  public static void main(String[] args) {",
                $"    System.out.println({string.Join(" + ", calls)});",
                "  } }",
            ]
        );
    }

    private static IEnumerable<string> Function(int number, Random random)
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Value() =>
            Pick(
                "sum",
                "best",
                "n",
                "i",
                "a[i]",
                "a[i - 1]",
                "a[n - i]",
                "a.length",
                "1",
                "2",
                $"{random.Next(100)}"
            );
        string Expression() => $"{Value()} {Pick("+", "-", "*", "/", "%")} {Value()}";
        string Statement() =>
            Pick(
                $"sum += {Expression()};",
                $"a[i] = {Expression()};",
                $"best = Math.max(best, {Expression()});",
                $"if ({Value()} < {Expression()}) sum = {Value()};"
            );

        yield return $"  static int f{number}(int[] a, int n) {{";
        yield return "    int sum = 0, best = 0;";
        for (var loop = 0; loop < LoopsInAFunction; loop++)
        {
            yield return $"    for (int i = {Pick("0", "1")}; i < {Pick("n", "a.length")}; i++) {{";
            for (var line = 0; line < 3; line++)
                yield return $"      {Statement()}";
            yield return "    }";
        }
        yield return "    return sum + best; }";
    }
}
