using System.Text;
using Judge.Core.Sources;

namespace Judge.Core.Tests.Sources;

public sealed class ProjectFilesTests : IDisposable
{
    private static readonly LanguageInfo[] Languages =
    [
        new("csharp", "C#", [".cs"], "", TimeSpan.Zero, 0),
        new("cpp", "C++", [".cpp"], "", TimeSpan.Zero, 0),
        new("java", "Java", [".java"], "", TimeSpan.Zero, 0),
        new("python3", "Python", [".py"], "", TimeSpan.Zero, 0),
    ];

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(
        "S/S.sln S/A/A.csproj S/A/Heap.cs S/A/Program.cs S/A/obj/Debug/G.cs S/A.Tests/T.cs S/.vs/x.cs",
        "Program.cs Heap.cs"
    )]
    [InlineData(
        "pom.xml src/main/java/a/Main.java src/main/java/b/B.java src/test/java/T.java target/G.java",
        "a/Main.java b/B.java"
    )]
    [InlineData(
        @"p\CMakeLists.txt p\heap.h p\sum.cpp p\cmake-build-debug\probe.cpp p\make.py p\x.cpp",
        "sum.cpp x.cpp heap.h"
    )]
    [InlineData(
        "./test/main.py ./test/lib/a.py ./test/venv/b.py __MACOSX/test/._main.py ../c.py /d.py",
        "main.py lib/a.py"
    )]
    public void Takes_the_sources_of_a_zipped_project(string zipped, string expected) =>
        Assert.Equal(expected.Split(' '), Read(Zip(zipped.Split(' '))).Select(file => file.Path));

    [Fact]
    public void Each_file_is_decoded_as_a_single_one_would_be()
    {
        var files = Read(
            new SentFile(
                "a.py",
                [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("é\r\n")]
            ),
            new SentFile("b.py", Encoding.Latin1.GetBytes("é\r\n")),
            new SentFile("c.py", [])
        );

        Assert.Equal(["é\n", "é\n", ""], files.Select(file => file.Text));
    }

    [Fact]
    public void What_cannot_be_a_program_is_refused_with_the_reason()
    {
        var whole = Zip(["a.py"]);
        (SentFile[] Sent, string Reason)[] cases =
        [
            ([Zip(["notes.txt", "bin/a.py"])], "None of the files is source code"),
            ([whole with { Bytes = whole.Bytes[..^30] }], "damaged"),
            ([Zip(Enumerable.Range(0, 51).Select(number => $"{number}.py"))], "more than 50"),
            ([Zip(["a.py"], new string('#', 20 << 20))], "larger than the limit of 1 KiB"),
            ([Zip(["a.py", "b.py"], new string('#', 600))], "larger than the limit of 1 KiB"),
            ([Zip(["a.py", "a.py/b.py"])], "a.py is used twice"),
            ([Zip(["a.py", "b.py"], "\0\0\0\u0001")], "a.py: The file is binary"),
            ([Zip(["a.py", "b.py"], " ")], "All files are empty"),
        ];

        Assert.All(cases, each =>
            Assert.Contains(
                each.Reason,
                Assert.Throws<SourceRefusedException>(() => Read(each.Sent)).Message
            )
        );
    }

    [Theory]
    [InlineData("../a.py")]
    [InlineData("/a.py")]
    [InlineData(".judge/build.py")]
    [InlineData("a\nb.py")]
    [InlineData(" ")]
    public void A_typed_name_cannot_leave_the_programs_folder(string name) =>
        Assert.Throws<SourceRefusedException>(() =>
            SourceFiles.Decode([new(name, [.. "x"u8])], 1024)
        );

    private static List<SourceFile> Read(params SentFile[] sent)
    {
        var problem = TestPackage.Modern("limits: { code: 1 }").WithTests("secret/1").Read();
        return SourceFiles.Decode(
            new ProjectFiles(problem, Languages).Select(sent, null).Files,
            problem.Limits.CodeBytes
        );
    }

    private SentFile Zip(IEnumerable<string> paths, string text = "x") =>
        new(
            "Project.ZIP",
            File.ReadAllBytes(_folder.WriteZip("project.zip", paths.Select(path => (path, text))))
        );
}
