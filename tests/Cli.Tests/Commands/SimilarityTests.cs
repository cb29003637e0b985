using System.Text;

namespace Judge.Cli.Tests.Commands;

public sealed class SimilarityTests(JudgeProgram judge) : IClassFixture<JudgeProgram>, IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Compares_files_folders_and_zips_however_they_were_saved()
    {
        _folder.Write("class/ann.py", Sample("original"));
        _folder.Write(
            "class/bob/src/main.py",
            [
                .. Encoding.Unicode.Preamble,
                .. Encoding.Unicode.GetBytes(Sample("original").Replace("\n", "\r\n")),
            ]
        );
        _folder.Write("class/bob/venv/library.py", Sample("independent"));
        _folder.WriteZip(
            "class/cem.zip",
            [("work/solution.py", Sample("disguised")), ("work/notes.txt", "Mine.")]
        );
        _folder.Write("class/dee.py", Sample("independent"));
        _folder.Write("class/eve.py", "print(1)");
        _folder.Write("class/broken.zip", "not a zip");
        _folder.Write("class/grades.csv", "ann,1");
        _folder.Write("class/program.exe", [0, 1, 2, 0, 0, 0]);
        _folder.Write("class/.DS_Store", "clutter");

        var run = (await judge.RunAsync("similarity", _folder["class"], "--json")).Expect(0);
        Assert.Equal(["ann.py bob", "ann.py cem.zip", "bob cem.zip"], PairsOf(run));
        Assert.Equal(1, run.Json.GetProperty("pairs")[0].GetProperty("score").GetDouble());
        Assert.Equal(["eve.py"], NamesOf(run, "tooShort"));
        Assert.Equal(["broken.zip", "grades.csv", "program.exe"], NamesOf(run, "skipped"));
        Assert.Contains("broken.zip is left out. The zip is damaged.", run.Errors);

        var all = await judge.RunAsync("similarity", _folder["class"], "--all", "--json");
        Assert.Contains("ann.py dee.py", PairsOf(all.Expect(0)));
        var table = await judge.RunAsync("similarity", _folder["class"]);
        Assert.StartsWith("100%  ann.py  bob\n", table.Expect(0).Output);
    }

    [Fact]
    public async Task Starter_code_does_not_count_in_a_language_that_judge_does_not_know()
    {
        var starter = _folder.Write("starter.txt", Sample("original", "kt"));
        _folder.Write("class/ann.kt", $"{Sample("original", "kt")}\nprintln(1 + 2)");
        _folder.Write("class/bob.kt", $"{Sample("original", "kt")}\nprintln(3 * 4)");
        Assert.Equal(
            ["ann.kt bob.kt"],
            PairsOf(await judge.RunAsync("similarity", _folder["class"], "--json"))
        );
        Assert.Empty(
            PairsOf(
                await judge.RunAsync("similarity", _folder["class"], "--starter", starter, "--json")
            )
        );
    }

    [Theory]
    [InlineData("absent", "class/ann.py", "There is no folder")]
    [InlineData("class", "class/ann.py", "holds only one submission")]
    [InlineData("class", "absent.py", "Check the name after --starter")]
    public async Task Says_what_is_wrong_with_its_arguments(
        string folder,
        string starter,
        string message
    )
    {
        _folder.Write("class/ann.py", Sample("original"));
        _folder.Write("class/huge.py", new string('x', 2 << 20));
        var run = await judge.RunAsync(
            "similarity",
            _folder[folder],
            "--starter",
            _folder[starter],
            "--json"
        );
        Assert.Contains(message, run.Expect(2).Json.GetProperty("error").GetString());
    }

    private static string Sample(string kind, string extension = "py") =>
        File.ReadAllText(
            Path.Combine(AppContext.BaseDirectory, "Programs", kind, $"solution.{extension}")
        );

    private static IEnumerable<string> PairsOf(Outcome run) =>
        run
            .Json.GetProperty("pairs")
            .EnumerateArray()
            .Select(pair => $"{pair.GetProperty("a")} {pair.GetProperty("b")}");

    private static IEnumerable<string> NamesOf(Outcome run, string list) =>
        run.Json.GetProperty(list).EnumerateArray().Select(name => $"{name}");
}
