using Judge.Core.Results;
using Judge.Worker.Containers;
using Judge.Worker.Languages;

namespace Judge.Worker.Tests.Languages;

public class PythonRecursionTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string SystemPython = "/usr";

    private const string Source = """
        import functools, threading

        @functools.lru_cache(maxsize=None)
        def cached(n): return n and cached(n - 1) + 1

        def summed(n): return n and sum(summed(child) for child in [n - 1]) + 1

        class Node:
            def __init__(self, n): self.depth = n and Node(n - 1).depth + 1

        way, place = input().split()
        measure = {"cached": cached, "summed": summed, "built": lambda n: Node(n).depth}[way]
        def main(): print("ok" if measure(100_000) == 100_000 else "no")
        main() if place == "main" else threading.Thread(target=main).start()
        """;

    /// <summary>The limit came with Python 3.12, so any such versions that pyenv has are tried as well.</summary>
    public static TheoryData<string> Installations
    {
        get
        {
            var versions =
                $"{Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)}/.pyenv/versions";
            return
            [
                SystemPython,
                .. (Directory.Exists(versions) ? Directory.GetDirectories(versions) : []).Where(
                    folder =>
                        Version.TryParse(Path.GetFileName(folder), out var version)
                        && version >= new Version(3, 12)
                ),
            ];
        }
    }

    [Theory]
    [MemberData(nameof(Installations))]
    public async Task Recursion_through_functions_written_in_C_goes_100000_deep(string installation)
    {
        var python = LanguageTable.Python with
        {
            FindToolchain = () =>
                new Toolchain(installation, $"{installation}/bin/python3")
                {
                    Mounts = installation == SystemPython ? [] : [Mount.Unchanged(installation)],
                },
        };
        await using var engine = new Engine(
            judge.Data,
            await ContainerHost.CreateAsync(),
            [python]
        );
        var package = TestEngine.PackageOf(
            ["cached main", "summed main", "built main", "cached thread", "summed thread"],
            "time_limit: 20, memory: 512"
        );

        TestEngine.AssertVerdict(
            Verdict.AC,
            await TestEngine.GradeAsync(engine, package, "python3", Source)
        );
    }
}
