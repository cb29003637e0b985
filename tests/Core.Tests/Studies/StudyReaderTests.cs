using Judge.Core.Packages;
using Judge.Core.Studies;
using Judge.Core.Studies.Fitting;

namespace Judge.Core.Tests.Studies;

public class StudyReaderTests
{
    private const string Sweep = "arguments: n=$n, sweep: { n: [1, 2] }";

    [Fact]
    public void A_sweep_becomes_instances_by_rising_size_with_one_seed()
    {
        var study = Read(
            """
            arguments: complete n=100 x=$x, sweep: { x: [2e3, 500, 500] }, expect: { time: x log x, memory: n² },
            memory_estimate: 8((x + 5)n + 2 * n^2 / log 4), limits: { time: 1.5, memory: 512 }
            """
        );

        Assert.Equal(
            ["complete n=100 x=500", "complete n=100 x=2000"],
            study.Instances.Select(instance => string.Join(' ', instance.Arguments.Skip(1)))
        );
        Assert.Single(study.Instances.Select(instance => instance.Arguments[0]).Distinct());
        Assert.Equal(8 * (505 * 100 + 100 * 100), study.Instances[0].EstimatedBytes);
        Assert.Equal(
            (Growth.Linearithmic, Growth.Quadratic),
            (study.ExpectedTime, study.ExpectedMemory)
        );
        Assert.Equal(
            (StudyShape.Growth, 1.5, 512),
            (study.Shape, study.TimeLimit.TotalSeconds, study.MemoryMiB)
        );
    }

    [Fact]
    public void Families_inherit_what_they_do_not_say()
    {
        var study = Read($"{Sweep}, families: {{ a: , b: {{ sweep: {{ n: '7, 8' }} }} }}");

        Assert.Equal(StudyShape.Families, study.Shape);
        Assert.Equal(
            ["a, n = 1", "a, n = 2", "b, n = 7", "b, n = 8"],
            study.Instances.Select(study.Describe)
        );
    }

    [Fact]
    public void Two_parameters_make_a_grid()
    {
        var study = Read("arguments: $a $ab, sweep: { a: [0, 0.5], ab: [3, 4] }");

        Assert.Equal(StudyShape.Grid, study.Shape);
        Assert.Equal(
            ["0 3", "0 4", "0.5 3", "0.5 4"],
            study.Instances.Select(instance => string.Join(' ', instance.Arguments.Skip(1)))
        );
    }

    [Theory]
    [InlineData("arguments: n=$n", "should name one or two parameters")]
    [InlineData("arguments: n=5, sweep: { n: [1] }", "should pass $n")]
    [InlineData("arguments: $n $m, sweep: { n: [1] }", "uses $m")]
    [InlineData("arguments: $n, sweep: { n: [] }", "should list the values")]
    [InlineData("arguments: $n, sweep: { n: [0, 1] }", "from 1")]
    [InlineData("arguments: $n, sweep: { n: '1,000' }", "not '1,000'")]
    [InlineData(
        "arguments: $a $b, sweep: { a: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15, b: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 }",
        "more than 200 instances"
    )]
    [InlineData(
        Sweep + ", families: { a: , b: { sweep: { m: [1] } } }",
        "as the first family does"
    )]
    [InlineData(
        Sweep + ", expect: { time: n^4 }",
        "should be one of 1, log n, sqrt n, n, n log n, n sqrt n, n^2, n^2 log n, n^3, c^n"
    )]
    [InlineData(Sweep + ", families: { a: , b: }, expect: { time: n }", "needs a fitted curve")]
    [InlineData(Sweep + ", memory_estimate: 8 * m", "has 'm' where a number or one of n belongs")]
    [InlineData(Sweep + ", memory_estimate: 8(n", "lacks a ')'")]
    [InlineData(Sweep + ", memory_estimate: 1 / (n - 1)", "finite")]
    [InlineData(Sweep + ", limits: { time: 3600 }", "from 0.1 to 60")]
    [InlineData(Sweep + ", compare: { slow: slow.py }", "not in the package")]
    public void Faults_name_their_place_and_cause(string settings, string expected)
    {
        var message = Assert.Throws<PackageException>(() => Read(settings)).Message;

        Assert.StartsWith("judge.yaml, line ", message);
        Assert.Contains(expected, message);
    }

    [Fact]
    public void A_misspelt_key_is_reported() =>
        Assert.Contains(PackageWith(Sweep + ", limits: { tmie: 1 }").Read().Warnings, warning =>
            warning.Contains("`tmie`")
        );

    internal static Study Read(string settings) =>
        PackageWith(settings).Read().Recipe.Studies.Single();

    private static TestPackage PackageWith(string settings) =>
        TestPackage
            .Modern()
            .WithTests("sample/1", "secret/1")
            .With("solve.py", "")
            .With("make.py", "")
            .With(
                "judge.yaml",
                $"reference: solve.py\ngenerator: make.py\nstudies:\n  growth: {{ {settings.ReplaceLineEndings(" ")} }}"
            );
}
