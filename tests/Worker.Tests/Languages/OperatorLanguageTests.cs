using System.Text;
using Judge.Core;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Worker.Languages;

namespace Judge.Worker.Tests.Languages;

/// <summary>The languages.yaml in the data folder.</summary>
public sealed class OperatorLanguageTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task An_entry_adds_a_language_with_a_toolchain_of_its_own()
    {
        _folder.Write("tools/script", File.ReadAllBytes("/usr/bin/dash"));
        File.SetUnixFileMode(_folder["tools/script"], (UnixFileMode)0b111_101_101);
        Write(
            $$"""
            script:
              name: Script
              extensions: scr
              tool: {{_folder["tools/script"]}}
              folders: {{_folder["tools"]}}
              compile: "{tool} -n {main}"
              run: "{tool} /program/{entry}"
              starter: read line; echo "$line"
            java: { enabled: false }
            """
        );
        await using var engine = await Engine.StartAsync(new DataFolder(_folder["data"]));
        var package = TestEngine.PackageWith("21", "42");

        TestEngine.AssertVerdict(
            Verdict.AC,
            await TestEngine.GradeAsync(engine, package, "script", "read n; echo $((2 * n))")
        );
        TestEngine.AssertVerdict(
            Verdict.CE,
            await TestEngine.GradeAsync(engine, package, "script", "if (")
        );
        Assert.DoesNotContain(engine.Languages, language => language.Id == "java");
    }

    [Fact]
    public void A_key_replaces_only_itself_in_a_bundled_entry_or_a_copy_of_one()
    {
        _folder.Write(
            "data/languages.yaml",
            [
                .. Encoding.Unicode.Preamble,
                .. Encoding.Unicode.GetBytes(
                    "python3:\r\n  extra_time: 3\r\nslow:\r\n  like: python3\r\n  name: Slow\r\n"
                ),
            ]
        );

        var languages = LanguageTable
            .Load(_folder["data"])
            .ToDictionary(language => language.Info.Id);

        Assert.Equal(
            ("Python 3", 3),
            (languages["python3"].Info.Name, languages["python3"].Info.ExtraTime.Seconds)
        );
        Assert.Equal(
            ("Slow", 3),
            (languages["slow"].Info.Name, languages["slow"].Info.ExtraTime.Seconds)
        );
        Assert.Equal(LanguageTable.Python.Run, languages["slow"].Run);
        Assert.Equal(LanguageTable.PyPy.Info.ExtraTime, languages["pypy3"].Info.ExtraTime);
    }

    [Theory]
    [InlineData("c: { comple: x }", "`comple` is unknown")]
    [InlineData("Zig: { like: c }", "not a possible id")]
    [InlineData("zig: { name: Zig }", "has no `tool`")]
    [InlineData("c: { tool: gcc }", "full path")]
    [InlineData("c: { run: '{programme}' }", "unknown placeholder {programme}")]
    [InlineData("c: { exception: '(' }", "not a usable pattern")]
    [InlineData("c: { folders: / }", "would show programs the data folder")]
    [InlineData("a: { like: b }\nb: { like: a }", "does not lead back")]
    [InlineData("a: { like: cobol }", "not 'cobol'")]
    public void A_mistake_is_named_with_its_file_and_line(string yaml, string message)
    {
        Write(yaml);

        var refusal = Assert.Throws<PackageException>(() => LanguageTable.Load(_folder["data"]));

        Assert.Contains($"{_folder["data"]}/languages.yaml, line ", refusal.Message);
        Assert.Contains(message, refusal.Message);
    }

    private void Write(string yaml) =>
        _folder.Write("data/languages.yaml", Encoding.UTF8.GetBytes(yaml));
}
