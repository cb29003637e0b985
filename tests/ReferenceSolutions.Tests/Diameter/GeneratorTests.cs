using Judge.ReferenceSolutions.Common;
using Judge.ReferenceSolutions.Diameter;
using Judge.ReferenceSolutions.Networks;
using Judge.ReferenceSolutions.Tests.Common;

namespace Judge.ReferenceSolutions.Tests.Diameter;

public class GeneratorTests
{
    [Fact]
    public void Every_hidden_test_is_valid_and_as_hard_as_its_subtask_says()
    {
        foreach (var test in HiddenTest.AllOf("diameter"))
        {
            var subtask = test.Group.Split('-', 2)[1];
            var list = Generator.Generate(test.Arguments(seed: 1));
            var text = HiddenTest.TextOf(list.Write);
            Assert.Null(
                StrictReader.FindFault(text, input => InputValidator.Validate(input, subtask))
            );

            var graph = new Graph(list);
            var (ifub, sweeps) = (new Ifub(graph), new Ifub(graph));
            var diameter = ifub.Diameter(RootChoice.FourSweep);
            sweeps.ChooseRoot(RootChoice.FourSweep);
            if (subtask is "heterogeneous" or "local")
                Assert.InRange(ifub.Searches, 5, Math.Min(60, list.VertexCount / 20 - 1));
            if (subtask is "sweep-traps")
                Assert.Equal(diameter - 2, sweeps.LowerBound);
            if (subtask is "tori")
                Assert.InRange(ifub.Searches, list.VertexCount * 0.45, list.VertexCount * 0.55);
        }
    }

    [Theory]
    [InlineData("roads n=1000 sweep-searches=8", (int)RootChoice.FourSweep)]
    [InlineData("roads n=1000 sweep-searches=8", (int)RootChoice.TwoSweep)]
    [InlineData(
        "power-law n=1000 m=1500 exponent=3.5 hub-searches=8",
        (int)RootChoice.HighestDegree
    )]
    public void A_budget_of_searches_holds_for_every_seed(string command, int choice)
    {
        int MaxSearches(string command) =>
            Enumerable
                .Range(0, 30)
                .Max(seed =>
                {
                    var ifub = new Ifub(
                        new Graph(Generator.Generate(HiddenTest.Arguments(seed, command)))
                    );
                    ifub.Diameter((RootChoice)choice);
                    return ifub.Searches;
                });

        Assert.InRange(MaxSearches(command), 1, 8);
        Assert.InRange(MaxSearches(command[..command.LastIndexOf(' ')]), 9, 1000);
    }

    [Theory]
    [InlineData("general", "100001 0\n", "n should")]
    [InlineData("general", "100000 300001\n", "m should")]
    [InlineData("small", "1001 1000\n", "n should")]
    [InlineData("small", "1000 5001\n", "m should")]
    [InlineData("tori", "2501 5000\n", "n should")]
    [InlineData("general", "2 0\n", "connected")]
    public void The_validator_rejects_what_breaks_the_limits(
        string subtask,
        string text,
        string fault
    ) =>
        Assert.Contains(
            fault,
            StrictReader.FindFault(text, input => InputValidator.Validate(input, subtask))
        );
}
