using Judge.Core.Studies.Fitting;
using Judge.Core.Studies.Reports;

namespace Judge.Core.Tests.Studies;

public class CountFitterTests
{
    private static readonly double[] Doubling = [100, 200, 400, 800, 1600, 3200, 6400];

    public static TheoryData<Growth> Models => [.. Growths.Countable];

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_model_is_told_from_all_others_though_inputs_differ_by_a_percent(Growth truth)
    {
        var random = new Random(1);
        var sizes = truth == Growth.Exponential ? [10, 12, 14, 15, 16, 17, 18] : Doubling;
        for (var round = 0; round < 10; round++)
        {
            var fit = FitOf(sizes, n =>
                (50 + 300 * truth.At(n, 2)) * (0.99 + 0.02 * random.NextDouble())
            );

            Assert.Equal((truth, Certainty.Clear), (fit.Model, fit.Certainty));
        }
    }

    [Fact]
    public void A_square_shows_while_it_is_still_the_smaller_term() =>
        Assert.Equal(
            "4 B · n² + 7.82 KiB · n + 64 KiB",
            CountFitter
                .Fit(
                    [
                        .. new double[] { 50, 70, 100, 140, 200, 300, 400 }.Select(n =>
                            (n, 4 * n * n + 8008 * n + 65536)
                        ),
                    ],
                    CountFitter.HeapScale
                )
                .Formula("n", Unit.Bytes)
        );

    [Fact]
    public void A_lower_term_may_be_negative() =>
        Assert.Equal(
            "0.5 · n² − 0.5 · n",
            FitOf([4, 8, 16, 32, 64], n => n * (n - 1) / 2).Formula("n", Unit.Count)
        );

    [Fact]
    public void A_growth_without_a_model_gets_no_formula()
    {
        var fit = FitOf(Doubling, n => n * n * n * n);

        Assert.Equal((Certainty.NoModelFits, null), (fit.Certainty, fit.Formula("n", Unit.Count)));
    }

    [Fact]
    public void Any_counts_give_finite_numbers()
    {
        double[][] sweeps =
        [
            [1, 2, 3, 4],
            [1, 1e5, 1e10, 9e14],
            [1e14, 1e14 + 1, 1e14 + 2, 1e14 + 3],
            Doubling,
        ];
        var random = new Random(1);
        for (var round = 0; round < 100; round++)
        {
            var choices = random.GetItems<double>([0, 1, 42, 1e17], 1 + round % 3);
            var fit = FitOf(sweeps[round % 4], _ => random.GetItems(choices, 1)[0]);

            Assert.All(
                [fit.R2!.Value, fit.Base ?? 1, .. fit.Terms.Select(term => term.Coefficient)],
                value => Assert.True(double.IsFinite(value))
            );
        }
    }

    private static Fit FitOf(double[] sizes, Func<double, double> count) =>
        CountFitter.Fit([.. sizes.Select(n => (n, count(n)))], CountFitter.StepScale);
}
