using Judge.Core.Written;

namespace Judge.Core.Tests.Written;

public class RubricTextTests
{
    private static readonly IReadOnlyList<Criterion> Before = new WrittenTask(
        "",
        "",
        [new("Proves the lower bound", 2), new("Proves the upper bound", 1)]
    ).Rubric;

    [Theory]
    [InlineData("1: Is tidy\n2: Proves the lower bound\n1: Proves the upper bound", "new 0 1")]
    [InlineData("1: Proves the upper bound\n5: Proves the lower bound", "1 0")]
    [InlineData(
        "1: Proves the tight bound\n2: Proves the lower bound\n1: Proves the upper bound",
        "new 0 1"
    )]
    [InlineData("1: Is tidy\n2: Proves a lower bound of n\n1: Proves the upper bound", "new 0 1")]
    [InlineData("2: Names the algorithm\n1: Proves the upper bound", "new 1")]
    [InlineData(
        "2: Proves the lower bound\n2: Proves the lower bound\n1: Proves the upper bound",
        "0 new 1"
    )]
    public void A_line_keeps_the_id_of_the_criterion_that_it_repeats_or_rewords(
        string text,
        string ids
    ) =>
        Assert.Equal(
            ids,
            string.Join(
                ' ',
                RubricText
                    .Read(text, Before)
                    .Select(line => line.Id is "0" or "1" ? line.Id : "new")
            )
        );

    [Fact]
    public void A_new_criterion_does_not_take_the_id_of_one_that_was_removed_earlier()
    {
        var shortened = RubricText.Read("2: Proves the lower bound", Before);

        Assert.NotEqual(
            "1",
            RubricText.Read("2: Proves the lower bound\n1: Is tidy", shortened)[1].Id
        );
    }

    [Theory]
    [InlineData("Is tidy", "Line 1 of the rubric has no points")]
    [InlineData("1: Fine\n0: Worthless", "line 2 of the rubric must be a number")]
    [InlineData(" \n", "The rubric is empty")]
    public void A_bad_line_is_refused_by_its_number(string text, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<RefusedException>(() => RubricText.Read(text, [])).Message
        );
}
