using Judge.Core.Sources;

namespace Judge.Core.Tests.Problems;

public class OfferedLanguageTests
{
    private static readonly LanguageInfo C = new("c", "C", [".c"], "plain", default, 0);
    private static readonly LanguageInfo Python = new(
        "python3",
        "Python",
        [".py"],
        "plain",
        default,
        0
    );
    private static readonly TestPackage Package = TestPackage.Modern().WithTest("secret/1");

    [Theory]
    [InlineData("include/python3/main.py", "import solution", false)]
    [InlineData("include/cpp/grader.cpp", "int main() { solve(); }", false)]
    [InlineData("include/python3/helpers.py", "def read(): pass", true)]
    [InlineData("include/c/grader.c", "int main() { solve(); }", true)]
    [InlineData("include/default/grader.c", "int main() { solve(); }", true)]
    public void A_language_without_a_driver_is_not_offered_where_another_has_one(
        string path,
        string text,
        bool offersC
    ) => Assert.Equal(offersC, Package.With(path, text).Read().Allows(C));

    [Fact]
    public void A_starter_fills_the_editor_and_names_the_submitted_file()
    {
        var problem = Package.With("starter/stack.py", "class Stack: pass").Read();
        Assert.Equal(
            ("class Stack: pass", "plain"),
            (problem.StarterFor(Python), problem.StarterFor(C))
        );
        Assert.Equal(
            ["stack.py"],
            ProgramSource.Submission(problem, Python, "", "mine.py").Files.Paths
        );
    }
}
