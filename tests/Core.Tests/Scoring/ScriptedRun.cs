using Judge.Core.Results;
using Judge.Core.Scoring;

namespace Judge.Core.Tests.Scoring;

internal static class ScriptedRun
{
    /// <summary>
    /// Scores a package as if its tests had gone as written: in order, each like WA, AC=2.5 or AC*0.5.
    /// </summary>
    public static GradeResult ScoreAs(
        this TestPackage package,
        string outcomes,
        Func<string, string>? grader = null
    )
    {
        var problem = package.Read();
        var scripted = problem
            .Tests.Zip(outcomes.Split(' '))
            .ToDictionary(pair => pair.First.Name, pair => pair.Second);
        TestOutcome Outcome(string name)
        {
            decimal? After(char mark) =>
                scripted[name].Split(mark) is [_, var number]
                    ? Score.Parse(number.Split('=', '*')[0])
                    : null;
            return new(
                new TestResult(
                    name,
                    Enum.Parse<Verdict>(scripted[name].Split('=', '*')[0]),
                    1,
                    1,
                    1
                ),
                After('='),
                After('*')
            );
        }
        return new Scorer(
            problem,
            test => Task.FromResult(Outcome(test.Name)),
            (input, _) => Task.FromResult(grader!(input)),
            _ => Task.CompletedTask
        )
            .ScoreAsync()
            .Result;
    }

    public static string Summary(this GradeResult result) =>
        $"{result.Verdict} {result.Score}/{result.MaxScore}";
}
