using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Tests.Languages;

/// <summary>On x86-64 the compiler is given ARM64's defaults first, which Judge's own options must then undo.</summary>
public class ProcessorTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string Source = """
        #pragma GCC target("a-feature-of-another-processor")
        #include <stdio.h>
        volatile double tenth = 0.1, ten = 10, one = 1;
        volatile int zero;
        int main() {
            char first = getchar(), next;
            if (first == 'c') while ((next = getchar()) != EOF) { }
            if (first == 'f' && tenth * ten - one != 0) return puts("fused"), 0;
            if (first == 'd') zero = first / zero;
            puts("ok");
        }
        """;

    [Theory]
    [InlineData("c")]
    [InlineData("cpp")]
    public async Task Chars_rounding_division_and_target_pragmas_give_the_verdicts_of_x86(string id)
    {
        var language = LanguageTable.Find(id);
        var asOnArm = language with
        {
            Compile =
            [
                language.Compile[0],
                "-funsigned-char",
                "-ffp-contract=fast",
                .. Fma.IsSupported ? ["-mfma"] : Array.Empty<string>(),
                .. language.Compile.Skip(1),
            ],
            Arrange = files => GccSources.AdaptTo(Architecture.Arm64, files),
        };
        await using var engine = new Engine(
            judge.Data,
            await ContainerHost.CreateAsync(),
            [asOnArm]
        );

        var result = await TestEngine.GradeAsync(
            engine,
            TestEngine.PackageOf(["char", "fused", "divide"]),
            id,
            Source
        );

        Assert.Equal(
            [Verdict.AC, Verdict.AC, Verdict.RTE],
            result.Tests.Select(test => test.Verdict)
        );
    }
}
