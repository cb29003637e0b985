using Judge.Worker.Explaining.Inputs;

namespace Judge.Worker.Tests.Explaining;

public class ShrinkerTests
{
    [Fact]
    public async Task A_graph_loses_edges_and_vertices_and_stays_well_formed() =>
        Assert.Equal(
            "1 1\n1 1 77\n",
            await ShrinkAsync(
                "9 4\n1 2 500\n8 9 77\n3 7 12\n4 5 600\n",
                lines =>
                    lines[0] is [>= 1 and var n, var m]
                    && lines.Count == m + 1
                    && lines
                        .Skip(1)
                        .All(edge =>
                            edge is [>= 1 and var u, >= 1 and var v, _] && u <= n && v <= n
                        ),
                lines => lines.Skip(1).Any(edge => edge[2] == 77)
            )
        );

    [Fact]
    public async Task Of_several_cases_only_the_failing_one_stays() =>
        Assert.Equal(
            "1\n1\n13\n",
            await ShrinkAsync(
                "3\n2\n5 6\n4\n7 13 8 9\n3\n1 2 3\n",
                lines =>
                    lines[0] is [var t]
                    && lines.Count == 2 * t + 1
                    && lines
                        .Skip(1)
                        .Chunk(2)
                        .All(pair => pair[0] is [var n] && pair[1].Length == n),
                lines => lines.Skip(2).Any(line => line.Contains(13))
            )
        );

    [Fact]
    public async Task A_square_matrix_loses_a_row_and_a_column_together() =>
        Assert.Equal(
            "1\n13\n",
            await ShrinkAsync(
                "3\n1 2 3\n4 13 6\n7 8 9\n",
                lines =>
                    lines[0] is [var n]
                    && lines.Count == n + 1
                    && lines.Skip(1).All(row => row.Length == n),
                lines => lines.Skip(1).Any(line => line.Contains(13))
            )
        );

    [Fact]
    public void Any_text_can_be_varied_and_reduced()
    {
        var mutator = new Mutator(new Random(1));
        foreach (
            var start in new[]
            {
                "\n",
                "0\n",
                "2 3\n#.#\n..#\n",
                "-1.5  x\n\n3 9223372036854775807\n",
                "3\n1 2\n3\n",
            }
        )
        {
            Assert.Equal(start, InputText.Parse(start).ToString());
            for (var (round, text) = (0, start); round < 200; round++)
            {
                text = mutator.Mutate(round % 10 == 0 ? start : text);
                Assert.All(
                    Reductions.Of(InputText.Parse(text)).SelectMany(series => series.Take(3)),
                    shorter => Assert.NotNull(shorter.ToString())
                );
            }
        }
    }

    private static Task<string> ShrinkAsync(
        string input,
        Func<List<long[]>, bool> isValid,
        Func<List<long[]>, bool> fails
    ) =>
        new Shrinker(
            text =>
            {
                var lines = text.Split('\n')
                    .SkipLast(1)
                    .Select(line =>
                        line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                            .Select(long.Parse)
                            .ToArray()
                    )
                    .ToList();
                return Task.FromResult(
                    lines.Count == 0 || !isValid(lines) ? CandidateOutcome.Invalid
                    : fails(lines) ? CandidateOutcome.Fails
                    : CandidateOutcome.Passes
                );
            },
            _ => true
        ).ShrinkAsync(input);
}
