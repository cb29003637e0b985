using Judge.Core.Results;

namespace Judge.Worker.Tests.Containers;

/// <summary>Short inputs and outputs stay in memory, and long ones are files. A program must not notice.</summary>
public sealed class StreamTests(TestEngine judge) : IClassFixture<TestEngine>
{
    [Theory]
    [InlineData("sys.stdin.buffer.read()")]
    [InlineData("open('/dev/stdin', 'rb').read()")]
    [InlineData("mmap.mmap(0, 0, mmap.MAP_SHARED, mmap.PROT_READ)[:]")]
    [InlineData("os.read(0, os.fstat(0).st_size)")]
    [InlineData("(os.read(0, 1), os.lseek(0, 0, 0), sys.stdin.buffer.read())[2]")]
    public async Task An_input_of_any_length_can_be_read_in_any_way_and_printed(string reading)
    {
        int[] lengths = [200_000, 2, 65_535, 65_536, 65_537, 3];
        var package = lengths.Aggregate(
            TestPackage.Modern("limits: { time_limit: 5 }"),
            (sum, length) =>
                sum.With($"data/secret/{Array.IndexOf(lengths, length)}.in", TextOf(length))
                    .With($"data/secret/{Array.IndexOf(lengths, length)}.ans", TextOf(length))
        );

        var result = await judge.GradeAsync(
            package,
            "python3",
            $"import mmap, os, sys\ntext = {reading}\nos.write(1, text[:1])\nsys.stdout.buffer.write(text[1:])"
        );

        Assert.Equal(lengths.Select(_ => Verdict.AC), result.Tests.Select(test => test.Verdict));
    }

    [Theory]
    [InlineData("stdout")]
    [InlineData("stderr")]
    public async Task All_that_is_printed_before_a_short_answer_is_read(string stream)
    {
        string[] lengths = ["1", "60000", "65534", "65535", "300000", "2", "300001"];
        var program = $$"""
            #include <stdio.h>
            int main(void) {
                int length;
                scanf("%d", &length);
                fprintf({{stream}}, "%*s", length, "");
                printf("ok");
            }
            """;

        var result = await judge.GradeAsync(TestEngine.PackageOf(lengths), "c", program);

        Assert.Equal(lengths.Select(_ => Verdict.AC), result.Tests.Select(test => test.Verdict));
    }

    [Fact]
    public async Task A_short_input_cannot_be_grown_to_hold_memory()
    {
        const string Program = """
            import os
            for grow in lambda file: os.pwrite(file, b"x", 1 << 20), lambda file: os.posix_fallocate(file, 0, 1 << 20):
                try:
                    grow(os.open("/dev/stdin", os.O_RDWR))
                    print("grown")
                except PermissionError:
                    pass
            print("ok")
            """;

        Assert.Equal(
            Verdict.AC,
            (await judge.GradeAsync(TestEngine.PackageOf(["1"]), "python3", Program)).Verdict
        );
    }

    private static string TextOf(int length) =>
        string.Concat(Enumerable.Range(0, length - 1).Select(index => (char)('a' + index % 23)))
        + "\n";
}
