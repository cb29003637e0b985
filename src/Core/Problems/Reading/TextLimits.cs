using Judge.Core.Packages;

namespace Judge.Core.Problems.Reading;

/// <summary>How long the short texts of a package may be. Pages show them whole, often many on one.</summary>
internal static class TextLimits
{
    public const int MaxTitleLength = 200;
    public const int MaxRemarkLength = 2000;

    public static void Check(Problem problem)
    {
        foreach (var title in problem.Statements.Select(text => text.Title).Prepend(problem.Title))
            Check("The problem's name", title, MaxTitleLength);
        Check("problem.yaml: `source`", problem.Credit, MaxRemarkLength);
        Check("judge.yaml: `cost`", problem.Recipe.CostName, MaxTitleLength);
        foreach (var test in problem.Tests)
            Check($"The hint for data/{test.Name}", test.Hint, MaxRemarkLength);
        foreach (var study in problem.Recipe.Studies)
        {
            Check("judge.yaml: a study's name", study.Name, MaxTitleLength);
            Check($"judge.yaml: the title of the study {study.Name}", study.Title, MaxTitleLength);
        }
    }

    private static void Check(string subject, string? text, int maxLength)
    {
        if (text?.Length > maxLength)
            throw new PackageException(
                $"{subject} has {text.Length:N0} characters. Shorten it to {maxLength:N0}."
            );
    }
}
