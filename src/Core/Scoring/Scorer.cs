using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Core.Scoring;

/// <summary>Walks a problem's groups for one program, has the tests run, and adds up the result.</summary>
/// <param name="runGrader">Gives the problem's grader an input and arguments, and returns its output.</param>
/// <param name="onTest">Called as each test is decided.</param>
public sealed class Scorer(
    Problem problem,
    Func<TestCase, Task<TestOutcome>> runTest,
    Func<string, IReadOnlyList<string>, Task<string>> runGrader,
    Func<TestResult, Task> onTest
)
{
    private readonly List<TestResult> _tests = [];
    private readonly Dictionary<string, Grade> _groups = [];
    private readonly Dictionary<string, Grade> _testGrades = [];

    public async Task<GradeResult> ScoreAsync()
    {
        try
        {
            var root = await GradeGroupAsync(problem.Data);
            return new ResultSummary(problem, _tests, _groups).Conclude(root);
        }
        catch (JudgeFailureException failure)
        {
            return GradeResult.JudgeError(problem.MaxScore, failure.Message) with
            {
                Tests = _tests,
            };
        }
    }

    private async Task<Grade> GradeGroupAsync(TestGroup group)
    {
        foreach (var name in group.Rule.Prerequisites)
        {
            // A prerequisite that was itself skipped has no grade, and counts as failed.
            var required = _groups.TryGetValue(name, out var ofGroup)
                ? ofGroup
                : _testGrades.GetValueOrDefault(name, new Grade(Verdict.WA, 0));
            if (!required.IsAccepted)
                return required with { Score = 0 };
        }

        var grades = new List<(TestNode Child, Grade Grade)>();
        foreach (var child in group.Children)
        {
            var grade = child is TestGroup subgroup
                ? await GradeGroupAsync(subgroup)
                : await GradeTestAsync(group, (TestCase)child);
            grades.Add((child, grade));
            if (group.Rule.StopsAfter(child, grade))
                break;
        }
        return _groups[group.Name] = group.Rule is LegacyRule { UsesCustomGrader: true } rule
            ? await AskGraderAsync(rule, grades.Select(item => item.Grade))
            : group.Rule.Combine(grades);
    }

    private async Task<Grade> GradeTestAsync(TestGroup group, TestCase test)
    {
        var outcome = await runTest(test);
        var result = outcome.Result;
        decimal score = 0;
        try
        {
            if (result.Verdict != Verdict.JE)
            {
                (score, var most) = group.Rule.ScoreTest(group, outcome);
                if (score < most)
                    result = result with { Verdict = Verdict.PA };
            }
        }
        catch (JudgeFailureException failure)
        {
            result = result with { Verdict = Verdict.JE, CheckerMessage = failure.Message };
        }

        _tests.Add(result);
        await onTest(result);
        return result.Verdict == Verdict.JE
            ? throw new JudgeFailureException($"On {test.Name}: {result.CheckerMessage}")
            : _testGrades[test.Name] = new Grade(outcome.Result.Verdict, score);
    }

    private async Task<Grade> AskGraderAsync(LegacyRule rule, IEnumerable<Grade> grades)
    {
        var input = string.Concat(grades.Select(grade => $"{grade.Verdict} {grade.Score}\n"));
        var output = await runGrader(input, rule.Flags);
        return
            output.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                is [("AC" or "WA" or "TLE" or "MLE" or "OLE" or "RTE") and var verdict, var points]
            && Score.Parse(points) is { } score
            ? new Grade(Enum.Parse<Verdict>(verdict), score)
            : throw new JudgeFailureException(
                $"The grader should print a verdict and a score, but printed: {output}"
            );
    }
}
