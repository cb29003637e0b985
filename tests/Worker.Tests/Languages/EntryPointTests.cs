using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Core.Sources;
using static Judge.Worker.Tests.TestEngine;

namespace Judge.Worker.Tests.Languages;

public class EntryPointTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private static readonly TestPackage Package = PackageWith("", "ok");

    [Fact]
    public async Task Two_Java_classes_with_an_equal_claim_to_start_are_a_compile_error_that_names_both()
    {
        var result = await judge.GradeAsync(
            Package,
            "java",
            Class("class Aid", "no") + Class("class Work", "ok"),
            "x.java"
        );

        AssertVerdict(Verdict.CE, result);
        Assert.Contains("Aid, Work", result.Message);
    }

    [Theory]
    [InlineData("public class Work", "x.java")]
    [InlineData("class Main", "x.java")]
    [InlineData("class Work", "Work.java")]
    public async Task The_Java_class_that_is_public_or_named_Main_or_as_the_file_starts(
        string header,
        string file
    ) =>
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(
                Package,
                "java",
                Class("class Aid", "no") + Class(header, "ok"),
                file
            )
        );

    [Fact]
    public async Task A_problems_Java_driver_starts_whatever_the_students_class_is_called() =>
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(
                Package.With("include/java/Runner.java", Class("public class Runner", "ok")),
                "java",
                Class("public class Aid", "no")
            )
        );

    [Fact]
    public async Task Of_several_Python_files_the_one_that_no_other_imports_starts()
    {
        var files = PackageFiles
            .Empty.With("aid.py", Content.FromText("WORD = 'ok'"))
            .With("work.py", Content.FromText("import sys, aid\nprint(aid.WORD)"));

        AssertVerdict(
            Verdict.AC,
            await judge.Engine.GradeAsync(Package.Read(), new ProgramSource("folder", files))
        );
    }

    private static string Class(string header, string output) =>
        $$"""{{header}} { public static void main(String[] a) { System.out.print("{{output}}"); } }""";
}
