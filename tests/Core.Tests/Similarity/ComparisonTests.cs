using Judge.Core.Similarity;
using static Judge.Core.Tests.Similarity.Samples;

namespace Judge.Core.Tests.Similarity;

public class ComparisonTests
{
    private static readonly string Template = RandomCode(1000, lines: 40);

    [Fact]
    public void Starter_code_counts_for_nothing()
    {
        ComparedProgram[] programs =
        [
            Program(Template + RandomCode(1)),
            Program(Template + RandomCode(2)),
        ];
        Assert.InRange(new Comparison(programs, []).ScoreOf(0, 1), 0.6, 1);
        Assert.InRange(new Comparison(programs, [Program(Template)]).ScoreOf(0, 1), 0, 0.05);
    }

    [Theory]
    [InlineData(6, 6)]
    [InlineData(40, 20)]
    public void A_template_that_much_of_the_class_uses_counts_for_little(int students, int users)
    {
        var programs = Enumerable
            .Range(0, students)
            .Select(seed => Program((seed < users ? Template : "") + RandomCode(seed)));
        var comparison = new Comparison([.. programs, Program(RandomCode(0))], []);
        var notable = Assert.Single(comparison.FindPairs(), pair =>
            pair.Score >= Comparison.NotableScore
        );
        Assert.Equal((0, students), (notable.First, notable.Second));
        Assert.InRange(notable.Score, 0.9, 1);
    }

    [Fact]
    public void A_template_is_common_if_most_who_use_its_language_have_it()
    {
        var few = Enumerable.Range(0, 6).Select(seed => Program(Template + RandomCode(seed)));
        var others = Enumerable.Repeat(Read("original", "java"), 100);
        Assert.InRange(new Comparison([.. few, .. others], []).ScoreOf(0, 1), 0, 0.2);
    }

    [Fact]
    public void A_solution_that_the_whole_class_has_copied_is_found_for_everybody()
    {
        var solution = Program(Template) with { IsSolution = true };
        var copies = Enumerable
            .Range(0, 30)
            .Select(seed => Program(Template + RandomCode(seed, lines: 3)));
        var pairs = new Comparison([solution, solution, .. copies], [])
            .FindPairs()
            .Where(pair => pair.First == 0)
            .ToList();
        Assert.Equal(Enumerable.Range(2, 30), pairs.Select(pair => pair.Second));
        Assert.All(pairs, pair => Assert.InRange(pair.Score, 0.9, 1));
    }

    [Theory]
    [InlineData("print(2 * int(input()))", true)]
    [InlineData("# nothing yet", true)]
    [InlineData(null, false)]
    public void Identical_files_score_1_however_many_there_are(string? text, bool isTooShort)
    {
        var comparison = new Comparison([.. Enumerable.Repeat(Program(text ?? Template), 20)], []);
        Assert.Equal(
            Enumerable.Repeat(1.0, 190),
            comparison.FindPairs().Select(pair => pair.Score)
        );
        Assert.Equal(isTooShort, comparison.IsTooShort(0));
    }

    [Fact]
    public void Unchanged_starter_code_is_too_short_to_tell()
    {
        var comparison = new Comparison(
            [Program(Template), Program(Template)],
            [Program(Template)]
        );
        var pair = Assert.Single(comparison.FindPairs());
        Assert.Equal((1, true), (pair.Score, comparison.IsTooShort(pair)));
    }

    [Fact]
    public void The_order_of_the_programs_does_not_change_a_score()
    {
        var (small, large) = (
            Program(RandomCode(1) + RandomCode(2)),
            Program(RandomCode(1) + Template)
        );
        Assert.InRange(Score(small, large), 0.3, 0.6);
        Assert.Equal(Score(small, large), Score(large, small));
    }

    [Fact]
    public void Passages_follow_moved_functions_and_leave_out_dead_code()
    {
        var (original, copy) = (Read("original", "python3"), Read("disguised", "python3"));
        var passages = new Comparison([original, copy], []).FindPassages(0, 1);
        static string Quote(ComparedProgram program, IEnumerable<int> lines) =>
            string.Join('\n', lines.Select(line => program.JoinFiles().Split('\n')[line]));

        var counting = Assert.Single(passages, passage =>
            Quote(original, passage.FirstLines).Contains("count += 1")
        );
        Assert.Equal([1, 2, 3, 4, 5, 6], counting.FirstLines);
        Assert.Contains("total = total + 1", Quote(copy, counting.SecondLines));
        var matched = Quote(copy, passages.SelectMany(passage => passage.SecondLines));
        Assert.Contains("top = max(top,", matched);
        Assert.DoesNotMatch("isqrt|steps|debug", matched);
    }

    [Fact]
    public void Passages_leave_out_starter_code_and_tell_what_the_class_shares()
    {
        static string Function(string name, string code) =>
            $"def {name}():\n {code.Replace("\n", "\n ")}\n{name}()\n";
        var (starter, common) = (
            Function("given", RandomCode(500, lines: 5)),
            Function("usual", RandomCode(501, lines: 5))
        );
        List<ComparedProgram> programs =
        [
            .. Enumerable
                .Range(0, 20)
                .Select(seed => Program(starter + common + Function("own", RandomCode(seed / 2)))),
        ];
        var passages = new Comparison(programs, [Program(starter)])
            .FindPassages(0, 1)
            .FindAll(passage => passage.FirstLines.Count > 3);
        Assert.Equal(
            [(9, true), (17, false)],
            passages.Select(passage => (passage.FirstLines[0], passage.IsCommon))
        );
    }
}
