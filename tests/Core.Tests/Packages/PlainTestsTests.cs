using CsCheck;
using Judge.Core.Packages;
using Judge.Core.Packages.Importing;

namespace Judge.Core.Tests.Packages;

public sealed class PlainTestsTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("#.in", "#.out")]
    [InlineData("#.IN", "#.Ans")]
    [InlineData("input_00#.txt", "output_00#.txt")]
    [InlineData("input/#.txt", "output/#.txt")]
    [InlineData("Input/input#.txt", "Output/OUTPUT#.TXT")]
    [InlineData("tests/0#", "tests/0#.a")]
    [InlineData("sum.in.#", "sum.out.#")]
    [InlineData("test#.in.txt", "test#.out.txt")]
    [InlineData("testInput#.txt", "testExpectedOutput#.txt")]
    [InlineData("in/in-order-#", "out/in-order-#")]
    [InlineData("sample-exam/max-in-array/#.txt", "sample-exam/max-in-array/#.sol")]
    [InlineData("Übung 1/#.dat", "Übung 1/#.ans")]
    public void Each_usual_naming_gives_the_same_tests_in_the_order_of_their_numbers(
        string input,
        string answer
    )
    {
        int[] numbers = [1, 2, 10];
        foreach (var number in numbers)
        {
            _folder.Write(input.Replace("#", $"{number}"), $"question {number}\r\n");
            _folder.Write(answer.Replace("#", $"{number}"), $"answer {number}\r\n");
        }
        using var source = PackageSource.Open(_folder.Path);
        var problem = source.ReadProblem();
        Assert.Equal(
            numbers.Select(number => ($"question {number}\n", $"answer {number}\n", false)),
            problem.Tests.Select(test =>
                (
                    problem.InputOf(test).Excerpt(99),
                    problem.AnswerOf(test).Excerpt(99),
                    test.IsSample
                )
            )
        );
        Assert.DoesNotContain(problem.Warnings, warning => warning.Contains("Left out"));
    }

    [Fact]
    public void Samples_a_solution_and_a_statement_are_recognised_and_every_other_file_is_named()
    {
        string[] names =
        [
            "1.in",
            "1.ans",
            "1.out",
            "2.in",
            "3.out",
            "sample1.in",
            "sample1.out",
            "gen.py",
            "my sum.py",
            "README.md",
            "notes.docx",
        ];
        using var source = PackageSource.Open(
            _folder.WriteZip("sum.zip", names.Select(name => ($"wrapper/{name}", name)))
        );
        var problem = source.ReadProblem();
        Assert.Equal(["sample/1", "secret/1", "secret/2"], problem.Tests.Select(test => test.Name));
        Assert.Equal("1.ans", problem.Files.ReadText("data/secret/1.ans"));
        Assert.Equal(
            ("sum", "submissions/accepted/my-sum.py", "README.md"),
            (problem.Title, problem.Recipe.Reference!.Name, problem.Statements[0].Text)
        );
        Assert.Equal(
            [
                "The answer is made by my sum.py, because none goes with the input: 2.in.",
                "Left out, because no input goes with the answer: 1.out, 3.out.",
                "Left out as no test, solution or statement: notes.docx, gen.py.",
            ],
            problem.Warnings
        );
    }

    [Fact]
    public void Without_a_solution_an_input_needs_its_answer()
    {
        using var source = PackageSource.Open(
            _folder.WriteZip("sum.zip", [("1.in", ""), ("1.out", ""), ("2.in", "")])
        );
        Assert.Contains(
            "Left out, because no answer goes with the input: 2.in.",
            source.ReadProblem().Warnings
        );
        var refusal = Assert.Throws<PackageException>(() =>
            PackageSource.Open(_folder.WriteZip("none.zip", [("1.in", ""), ("2.out", "")]))
        );
        Assert.Contains("as in 1.in and 1.out", refusal.Message);
    }

    [Fact]
    public void No_file_is_lost_or_used_twice_and_no_two_tests_share_a_name()
    {
        string[] words =
        [
            "in",
            "out",
            "input",
            "ans",
            "a",
            "1",
            "01",
            "2",
            "test",
            "sample",
            "é",
            "txt",
        ];
        var path = Gen.Select(Gen.Int[0, words.Length - 1], Gen.Char["./-_"], (word, mark) =>
                mark + words[word]
            )
            .Array[1, 3]
            .Select(parts => string.Concat(parts)[1..]);
        path.Array[1, 12]
            .Select(paths => paths.ToHashSet())
            .ForAll(2000, paths =>
            {
                var pairing = TestPairing.Of(paths);
                string?[] placed =
                [
                    .. pairing.Tests.SelectMany(test => new[] { test.Input, test.Answer }),
                    .. pairing.LoneAnswers,
                    .. pairing.Others,
                ];
                Assert.Equal(paths.Order(), placed.OfType<string>().Order());
                Assert.Distinct(pairing.Tests.Select(test => test.Name));
            });
    }
}
