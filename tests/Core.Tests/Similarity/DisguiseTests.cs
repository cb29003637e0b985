using CsCheck;
using Judge.Core.Similarity;
using Judge.Core.Sources;
using static Judge.Core.Tests.Similarity.Samples;

namespace Judge.Core.Tests.Similarity;

public class DisguiseTests
{
    public static TheoryData<string> Languages => [.. Extensions.Keys];

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_disguised_copy_scores_high_and_an_independent_solution_low(string language)
    {
        var comparison = new Comparison(
            [
                Read("original", language),
                Read("disguised", language),
                Read("independent", language),
            ],
            []
        );
        Assert.InRange(comparison.ScoreOf(0, 1), 0.95, 1);
        Assert.InRange(comparison.ScoreOf(0, 2), 0, 0.1);
        Assert.DoesNotContain(Enumerable.Range(0, 3), comparison.IsTooShort);
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_copy_that_lacks_any_one_bracket_or_quote_is_still_found(string language)
    {
        var (original, text) = (Read("original", language), Text("original", language));
        Assert.All(
            Enumerable.Range(0, text.Length).Where(index => "(){}[]\"".Contains(text[index])),
            index =>
                Assert.InRange(Score(original, Program(text.Remove(index, 1), language)), 0.5, 1)
        );
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Any_shuffle_of_pieces_of_code_is_read_and_matches_itself(string language)
    {
        var text = Text("disguised", language);
        var piece = Gen.Select(Gen.Int[0, text.Length - 12], Gen.Int[1, 12], text.Substring);
        piece
            .Array[1, 60]
            .ForAll(300, pieces =>
            {
                var program = Program(string.Concat(pieces), language);
                var comparison = new Comparison([program, program, Program(text, language)], []);
                Assert.Equal(1, comparison.ScoreOf(0, 1));
                var lines = program.JoinFiles().Count('\n');
                Assert.All(
                    comparison.FindPassages(0, 2).SelectMany(passage => passage.FirstLines),
                    line => Assert.InRange(line, 0, lines)
                );
            });
    }

    [Theory]
    [InlineData("cpp", "{")]
    [InlineData("cpp", "if (a) ")]
    [InlineData("cpp", "else ")]
    [InlineData("cpp", "do ")]
    [InlineData("java", "a > ")]
    [InlineData("java", "a < ")]
    [InlineData("python3", "if a:(")]
    [InlineData("python3", "a = a + 1\n")]
    [InlineData("haskell", "(")]
    [InlineData("c", "\\\"")]
    public void Endless_nesting_or_repetition_does_not_overflow_the_stack(
        string language,
        string piece
    )
    {
        var program = Program(string.Concat(Enumerable.Repeat(piece, 20_000)), language);
        var comparison = new Comparison([program, program], []);
        Assert.Equal(1, comparison.ScoreOf(0, 1));
        Assert.All(comparison.FindPassages(0, 1), passage => Assert.NotEmpty(passage.FirstLines));
    }

    [Fact]
    public void Macros_that_multiply_each_other_are_expanded_only_so_far()
    {
        var macros = Enumerable
            .Range(0, 9)
            .Select(level =>
                $"#define M{level} {string.Concat(Enumerable.Repeat($"M{level + 1} + ", 50))}\n"
            );
        var text = $"{string.Concat(macros)}int main() {{ return M0; }}";
        var functions = new ParsedProgram(Program(text, "c"), entryPoints: null).Functions;
        Assert.InRange(
            functions.Sum(function => function.Sum(statement => statement.Count)),
            50,
            10 * text.Length
        );
    }

    [Theory]
    [InlineData("return best;", "return best; best = best * 31 + 7; printf(\"%ld\", best);")]
    [InlineData(
        "long count = 0;",
        "long count = 0; int a1 = 5, a2 = a1 * 3; for (int k = 0; k < 9; k++) a2 += k;"
    )]
    [InlineData("long count = 0;", "long count = 0; while (0) { puts(\"never\"); }")]
    public void Code_that_cannot_matter_changes_nothing(string place, string replacement) =>
        Assert.Equal(
            1,
            Score(
                Read("original", "c"),
                Program(Text("original", "c").Replace(place, replacement), "c")
            )
        );

    [Fact]
    public void A_copy_is_found_when_it_is_split_into_files()
    {
        var text = Text("original", "python3");
        var split = text.IndexOf("input()", StringComparison.Ordinal);
        SourceFile[] files =
        [
            new("main.py", $"from tools import *\n{text[split..]}"),
            new("tools.py", text[..split]),
        ];
        Assert.Equal(1, Score(Read("original", "python3"), new ComparedProgram(files, "python3")));
    }

    [Fact]
    public void Functions_that_only_tests_call_are_compared()
    {
        var text = Text("original", "python3");
        var library = Program(text[..text.IndexOf("input()", StringComparison.Ordinal)]);
        var withDemo = Program(library.JoinFiles() + RandomCode(1, lines: 6));
        Assert.InRange(Score(library, Read("disguised", "python3")), 0.9, 1);
        var tests = Program("def test_both():\n    assert inversions([1]) < best_sum([1])");
        Assert.InRange(new Comparison([library, withDemo], [tests]).ScoreOf(0, 1), 0.8, 1);
    }

    [Theory]
    [InlineData("csharp", "record Park(int Size) { static void Main() { BODY } }")]
    [InlineData("csharp", "class Park { static void Main() { lock (gate) { BODY } } }")]
    [InlineData(
        "java",
        "class A implements Runnable { void main() { new Thread(new A()); } public void run() { BODY } }"
    )]
    [InlineData("javascript", "lines.on('close', function () { BODY });")]
    [InlineData("kotlin", "fun main() { with(reader) { BODY } }")]
    public void Code_that_runs_is_not_taken_for_dead(string language, string frame)
    {
        var code = RandomCode(1).Replace("\n", ";");
        var functions = new ParsedProgram(
            Program(frame.Replace("BODY", "print(4711);") + code, language),
            new HashSet<string> { "main", "Main" }
        ).Functions;
        Assert.Contains(
            functions.SelectMany(function => function).SelectMany(tokens => tokens),
            token => token.Text == "4711"
        );
    }

    [Fact]
    public void Macros_are_known_whatever_the_order_of_the_files()
    {
        var lines = Text("disguised", "cpp").Split('\n');
        SourceFile[] files =
        [
            new("main.cpp", string.Join('\n', lines[4..])),
            new("macros.h", string.Join('\n', lines[..4])),
        ];
        Assert.Equal(1, Score(Read("original", "cpp"), new ComparedProgram(files, "cpp")));
    }

    [Fact]
    public void An_unused_template_does_not_make_a_tiny_program_long_enough()
    {
        var template = Text("original", "c").Replace("int main(", "int unused(");
        var tiny = Program(
            template + "int main() { int x, y; scanf(\"%d %d\", &x, &y); printf(\"%d\", x + y); }",
            "c"
        );
        Assert.True(new Comparison([tiny], []).IsTooShort(0));
    }

    [Theory]
    [InlineData("za\u0308hler")]
    [InlineData("¼ÆÊý")]
    [InlineData("计数")]
    public void A_name_may_be_in_any_script_or_code_page(string name) =>
        Assert.Equal(
            1,
            Score(
                Read("original", "java"),
                Program(Text("original", "java").Replace("count", name), "java")
            )
        );
}
