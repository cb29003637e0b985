using Judge.Core.Problems;
using Judge.Core.Results;

namespace Judge.Core.Tests.Problems;

public class ShownDataTests
{
    [Theory]
    [InlineData("", "in", "ans")]
    [InlineData(".out", "in", ".out")]
    [InlineData(".in.statement", ".in.statement", "ans")]
    [InlineData(".ans.statement", "in", ".ans.statement")]
    [InlineData(".interaction", null, null)]
    public void A_hidden_test_is_shown_with_the_same_overrides_as_a_sample(
        string extension,
        string? input,
        string? output
    )
    {
        foreach (var name in new[] { "sample/1", "secret/1" })
        {
            var problem = TestPackage
                .Modern()
                .WithTest(name, "in", "ans")
                .With($"data/{name}{extension}", extension)
                .Read();
            var shown = Sample.Read(problem, name);
            Assert.Equal(
                (input, output),
                (shown.Input?.Excerpt(99).Trim(), shown.Output?.Excerpt(99).Trim())
            );
        }
    }

    [Theory]
    [InlineData(true, true, "sample/talk")]
    [InlineData(false, true, "sample/talk")]
    [InlineData(true, false, "")]
    [InlineData(false, false, "sample/1")]
    public void An_interactor_s_files_are_not_shown_as_a_sample(
        bool isLegacy,
        bool hasInteraction,
        string shown
    )
    {
        var package = isLegacy
            ? TestPackage
                .Legacy("validation: custom interactive")
                .With("output_validators/talk.py", "")
            : TestPackage.Modern("type: interactive").With("output_validator/talk.py", "");
        package = package.WithTests("sample/1", "secret/1");
        if (hasInteraction)
            package = package.With("data/sample/talk.interaction", "<1\n>2\n");
        Assert.Equal(shown, string.Join(' ', package.Read().Samples.Select(sample => sample.Name)));
    }

    [Theory]
    [InlineData("secret/1", Verdict.AC, false)]
    [InlineData("secret/1", Verdict.JE, false)]
    [InlineData("secret/1", Verdict.PA, true)]
    [InlineData("secret/1", Verdict.WA, true)]
    [InlineData("sample/1", Verdict.AC, true)]
    public void A_test_with_full_feedback_opens_only_for_those_who_fail_it(
        string name,
        Verdict verdict,
        bool isOpen
    )
    {
        var seen = new TestResult(name, verdict, 1, 1, 1)
        {
            IsOpen = true,
            Output = "printed",
        }.ForStudents();
        Assert.Equal((isOpen, isOpen), (seen.IsOpen, seen.Output is not null));
    }
}
